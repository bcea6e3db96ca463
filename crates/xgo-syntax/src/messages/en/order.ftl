### Imports, declarations and statements that are in the wrong order in an XGo file.

import_too_late = an import must come before all other code, which starts on line { $line }
# $others is the number of imports below this one that come too late as well.
import_too_late_help =
    { $others ->
        [0] move this import above line { $line }
        [1] move this import and the next one above line { $line }
       *[other] move this import and the next { $others } above line { $line }
    }

function_too_late = a function must be declared before the first statement, which is on line { $line }
function_too_late_help =
    { $others ->
        [0] move this function above line { $line }, or move the statements to the end of the file
        [1] move this function and the next one above line { $line }, or move the statements to the end of the file
       *[other] move this function and the next { $others } above line { $line }, or move the statements to the end of the file
    }
extra_semicolon_help = delete the extra `;` on line { $line }, which counts as a statement

nameless_function = this function needs a name
nameless_function_help = write a name after `func`, as in `func greet() {"{"}`, or end with one call, as in `func() {"{}"}()`
