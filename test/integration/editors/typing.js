// Types a program as a person does: line by line, and without its indentation.

/**
 * The editor has `type(text)`, `enter()` and `stepOver(count)`, which moves down a line and past some closing brackets.
 * If the editor closes brackets itself, a line that starts with a closing bracket is already there.
 */
export async function typeProgram(editor, program, closesBrackets) {
  for (const [index, line] of program.trimEnd().split('\n').entries()) {
    const text = line.trim();
    const closers = closesBrackets ? text.match(/^[)\]}]*/)[0].length : 0;
    if (closers > 0) await editor.stepOver(closers);
    else if (index > 0) await editor.enter();
    await editor.type(text.slice(closers));
  }
}

export const withoutTrailingSpace = text => text.replace(/[ \t]+$/gm, '').trimEnd();

export const SPRITE = `var (
	score int
)

onKey KeyA, => {
	switch score {
	case 0:
		say "{}"
	}
	if score > 1 {
		n := 1 +
			2
		say 1,
			n
		list := [
			{"a": 1},
			{"b": 2},
		]
	} else {
		get("/", ctx => {
			step 1
		})
	}
	turn 90
}
echo "done"`;
