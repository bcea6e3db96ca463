# A shell script in XGo: an unknown command runs the program of that name.

import "time"

target := "${HOME}/backups/" + time.now.format("2006-01-02")
mkdir! "-p", target

capout => {
	ls "-1"
}

for name in output.fields if name.hasSuffix(".xgo") {
	cp name, target
	if lastErr != nil {
		echo "could not copy", name
		continue
	}
	echo "saved ${name}"
}

exec {"GZIP": "-9"}, "tar", "czf", target+".tgz", target
