const { LIMIT = 3 }
//      ^ definition.constant
const IOTA { LOW HIGH }
//           ^ definition.constant
//               ^ definition.constant
struct box : arr.point corners
//     ^ definition.type
//               ^ reference.type
fn test(box) bool
// ^ definition.type
//      ^ reference.type
func isBig(box it) bool : return it.area() > LIMIT
//   ^ definition.function
//                                  ^ reference.call
//                                           ^ reference.constant
run int {
//^ definition.function
  local pick : keep(&isBig.test)
//      ^ definition.function
//             ^ reference.call
//                   ^ reference.call
//                         ^ reference.type
}
