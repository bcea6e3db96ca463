entry = key ++ ':' value % ",\n" | ?(IDENT `raw`);
// <- function
//    ^ operator
//      ^ function.call
//          ^ operator
//             ^ string.rune
//                         ^ string
//                           ^ string.escape
//                                  ^ punctuation.bracket
//                                   ^ constant.builtin
//                                         ^ string.raw
//                                               ^ punctuation.delimiter

key = STRING => {    } /* note */
//           ^ operator
//              ^ punctuation.bracket
//                ^ embedded
//                     ^ comment

broken = 'ab' "\q"
//       ^ error
//             ^ error
