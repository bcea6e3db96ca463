include : "shapes.g"
//^ keyword.import
//      ^ punctuation.delimiter
//        ^ string

pub const IOTA { LOW } /* levels */
//^ keyword
//  ^ keyword
//        ^ constant.builtin
//             ^ punctuation.bracket
//               ^ constant
//                        ^ comment

struct box : arr.point ID
//^ keyword.type
//     ^ type.definition
//           ^ type.builtin
//               ^ type
//                     ^ property

fn test(int) bool
// <- keyword.type
// ^ type.definition
//      ^ type.builtin

func fill(box into, float rest...) {
//^ keyword.function
//   ^ function
//        ^ type
//            ^ variable.parameter
//                        ^ variable.parameter
//                            ^ operator
  bool ? loud = true
//       ^ variable.parameter
//              ^ constant.builtin.boolean
  box other = {into: into.ID}
//    ^ variable
//             ^ property
//                   ^ variable.parameter
//                        ^ property
  for item in rest : continue
//^ keyword.repeat
//    ^ variable
//            ^ variable.parameter
//                   ^ keyword.return
  if loud : error(1, str(2.5))
//^ keyword.conditional
//   ^ variable.parameter
//          ^ function.builtin
//                ^ number
//                   ^ type.builtin
//                       ^ number.float
}

run demo {
//^ keyword.function
//  ^ function
  fill(into, &big.test, loud: 'y')
//^ function.call
//     ^ variable
//            ^ function
//                ^ type
//                      ^ variable.parameter
//                            ^ string.rune
  note #= #note.Upper() + $HOME
//^ label
//     ^ operator
//         ^ label
//              ^ function.method.call
//                        ^ punctuation.special
//                         ^ variable.environment
  Print("a\n\{ size }", `b``${USER}`)
//        ^ string.escape
//          ^ punctuation.special
//            ^ embedded
//             ^ variable
//                  ^ punctuation.special
//                       ^ string.raw
//                        ^ string.escape
//                            ^ variable.environment
  try : $ ls %{dir}
//^ keyword.exception
//      ^ punctuation.special
//        ^ string.special
//             ^ variable
  catch problem : retry
//^ keyword.exception
//                ^ keyword.exception
  go (n: 1) : Print(n)
//^ keyword.coroutine
//                  ^ variable.parameter
  str file = 09 + "\q" + a[0].b
//    ^ error
//           ^ error
//                 ^ error
//                           ^ error
}

func keys(str slot) {
  map flat = {slot: "1", SHELF: "2"}
//^ type.builtin
//            ^ variable.parameter
//                       ^ constant
  map.box boxes = {slot: {slot: 1}}
//                 ^ variable.parameter
//                        ^ property
  arr.map rows = {{slot: "1"}}
//                 ^ variable.parameter
  time day = {Year: 1}
//            ^ property
  arr.arr.box deep = {{{slot: 1}}}
//                      ^ property
  "a" + slot.part #= low..high
//      ^ label
//           ^ label
//                   ^ error
}
