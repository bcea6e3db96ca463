# title = Demo
//^ comment
