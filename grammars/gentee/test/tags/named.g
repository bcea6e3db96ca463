run report {}
//  ^ definition.function
