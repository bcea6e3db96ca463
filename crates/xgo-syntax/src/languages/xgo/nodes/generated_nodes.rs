// Written by scripts/generate-nodes.js from src/node-types.json.

use tree_sitter::Node;

use super::{access::{Cast, child, children, typed_node}, generated_kinds::{Field, Kind}};

/// A node of any kind, to `match` on.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Typed<'a> {
    ArgumentList(ArgumentList<'a>),
    ArrayType(ArrayType<'a>),
    AssignmentStatement(AssignmentStatement<'a>),
    AttributeName(AttributeName<'a>),
    BinaryExpression(BinaryExpression<'a>),
    BlankIdentifier(BlankIdentifier<'a>),
    Block(Block<'a>),
    BreakStatement(BreakStatement<'a>),
    CStringLiteral(CStringLiteral<'a>),
    CallExpression(CallExpression<'a>),
    ChannelType(ChannelType<'a>),
    CommandCall(CommandCall<'a>),
    Comment(Comment<'a>),
    CommunicationCase(CommunicationCase<'a>),
    CompositeLiteral(CompositeLiteral<'a>),
    ConstDeclaration(ConstDeclaration<'a>),
    ConstSpec(ConstSpec<'a>),
    ContinueStatement(ContinueStatement<'a>),
    DecStatement(DecStatement<'a>),
    Decorator(Decorator<'a>),
    DefaultCase(DefaultCase<'a>),
    DeferStatement(DeferStatement<'a>),
    DescendantSelectorExpression(DescendantSelectorExpression<'a>),
    DomainTextContent(DomainTextContent<'a>),
    DomainTextLiteral(DomainTextLiteral<'a>),
    Dot(Dot<'a>),
    EmptyStatement(EmptyStatement<'a>),
    EnumType(EnumType<'a>),
    EnvExpression(EnvExpression<'a>),
    ErrorWrapExpression(ErrorWrapExpression<'a>),
    EscapeSequence(EscapeSequence<'a>),
    ExistsComprehension(ExistsComprehension<'a>),
    ExpressionCase(ExpressionCase<'a>),
    ExpressionList(ExpressionList<'a>),
    ExpressionStatement(ExpressionStatement<'a>),
    ExpressionSwitchStatement(ExpressionSwitchStatement<'a>),
    FallthroughStatement(FallthroughStatement<'a>),
    False(False<'a>),
    FieldDeclaration(FieldDeclaration<'a>),
    FieldDeclarationList(FieldDeclarationList<'a>),
    FieldIdentifier(FieldIdentifier<'a>),
    FilterExpression(FilterExpression<'a>),
    FloatLiteral(FloatLiteral<'a>),
    ForClause(ForClause<'a>),
    ForInClause(ForInClause<'a>),
    ForStatement(ForStatement<'a>),
    FuncLiteral(FuncLiteral<'a>),
    FunctionDeclaration(FunctionDeclaration<'a>),
    FunctionType(FunctionType<'a>),
    GenericType(GenericType<'a>),
    GoStatement(GoStatement<'a>),
    GotoStatement(GotoStatement<'a>),
    Identifier(Identifier<'a>),
    IfStatement(IfStatement<'a>),
    ImaginaryLiteral(ImaginaryLiteral<'a>),
    ImplicitLengthArrayType(ImplicitLengthArrayType<'a>),
    ImportDeclaration(ImportDeclaration<'a>),
    ImportSpec(ImportSpec<'a>),
    ImportSpecList(ImportSpecList<'a>),
    IncStatement(IncStatement<'a>),
    IndexExpression(IndexExpression<'a>),
    IntLiteral(IntLiteral<'a>),
    InterfaceType(InterfaceType<'a>),
    Interpolation(Interpolation<'a>),
    InterpretedStringLiteral(InterpretedStringLiteral<'a>),
    InterpretedStringLiteralContent(InterpretedStringLiteralContent<'a>),
    InvalidBody(InvalidBody<'a>),
    InvalidComment(InvalidComment<'a>),
    InvalidEscape(InvalidEscape<'a>),
    InvalidInterpolation(InvalidInterpolation<'a>),
    InvalidNumber(InvalidNumber<'a>),
    InvalidRune(InvalidRune<'a>),
    InvalidString(InvalidString<'a>),
    Iota(Iota<'a>),
    KeyedElement(KeyedElement<'a>),
    KeywordArgument(KeywordArgument<'a>),
    LabelName(LabelName<'a>),
    LabeledStatement(LabeledStatement<'a>),
    LambdaExpression(LambdaExpression<'a>),
    LambdaParameters(LambdaParameters<'a>),
    ListComprehension(ListComprehension<'a>),
    LiteralElement(LiteralElement<'a>),
    LiteralValue(LiteralValue<'a>),
    MapComprehension(MapComprehension<'a>),
    MapLiteral(MapLiteral<'a>),
    MapType(MapType<'a>),
    MatrixLiteral(MatrixLiteral<'a>),
    MatrixRow(MatrixRow<'a>),
    MethodDeclaration(MethodDeclaration<'a>),
    MethodElem(MethodElem<'a>),
    NegatedType(NegatedType<'a>),
    Nil(Nil<'a>),
    OperatorName(OperatorName<'a>),
    OverloadDeclaration(OverloadDeclaration<'a>),
    PackageClause(PackageClause<'a>),
    PackageIdentifier(PackageIdentifier<'a>),
    ParameterDeclaration(ParameterDeclaration<'a>),
    ParameterList(ParameterList<'a>),
    ParenthesizedExpression(ParenthesizedExpression<'a>),
    ParenthesizedType(ParenthesizedType<'a>),
    PointerType(PointerType<'a>),
    PythonStringLiteral(PythonStringLiteral<'a>),
    QualifiedType(QualifiedType<'a>),
    RangeClause(RangeClause<'a>),
    RangeExpression(RangeExpression<'a>),
    RationalLiteral(RationalLiteral<'a>),
    RawStringLiteral(RawStringLiteral<'a>),
    RawStringLiteralContent(RawStringLiteralContent<'a>),
    ReceiveStatement(ReceiveStatement<'a>),
    ReturnStatement(ReturnStatement<'a>),
    RuneLiteral(RuneLiteral<'a>),
    SelectComprehension(SelectComprehension<'a>),
    SelectStatement(SelectStatement<'a>),
    SelectorExpression(SelectorExpression<'a>),
    SendStatement(SendStatement<'a>),
    ShortVarDeclaration(ShortVarDeclaration<'a>),
    SliceExpression(SliceExpression<'a>),
    SliceLiteral(SliceLiteral<'a>),
    SliceType(SliceType<'a>),
    SourceFile(SourceFile<'a>),
    StatementList(StatementList<'a>),
    StaticMemberName(StaticMemberName<'a>),
    StructType(StructType<'a>),
    True(True<'a>),
    TupleField(TupleField<'a>),
    TupleLiteral(TupleLiteral<'a>),
    TupleType(TupleType<'a>),
    TypeAlias(TypeAlias<'a>),
    TypeArguments(TypeArguments<'a>),
    TypeAssertionExpression(TypeAssertionExpression<'a>),
    TypeCase(TypeCase<'a>),
    TypeConstraint(TypeConstraint<'a>),
    TypeConversionExpression(TypeConversionExpression<'a>),
    TypeDeclaration(TypeDeclaration<'a>),
    TypeElem(TypeElem<'a>),
    TypeIdentifier(TypeIdentifier<'a>),
    TypeInstantiationExpression(TypeInstantiationExpression<'a>),
    TypeParameterDeclaration(TypeParameterDeclaration<'a>),
    TypeParameterList(TypeParameterList<'a>),
    TypeSpec(TypeSpec<'a>),
    TypeSwitchStatement(TypeSwitchStatement<'a>),
    UnaryExpression(UnaryExpression<'a>),
    UnitLiteral(UnitLiteral<'a>),
    VarDeclaration(VarDeclaration<'a>),
    VarSpec(VarSpec<'a>),
    VarSpecList(VarSpecList<'a>),
    VariadicArgument(VariadicArgument<'a>),
    VariadicParameterDeclaration(VariadicParameterDeclaration<'a>),
    Wildcard(Wildcard<'a>),
    Error,
    Token,
}

impl<'a> Typed<'a> {
    pub(crate) fn of(node: Node<'a>) -> Self {
        match Kind::of(node) {
            Kind::ArgumentList => Self::ArgumentList(ArgumentList(node)),
            Kind::ArrayType => Self::ArrayType(ArrayType(node)),
            Kind::AssignmentStatement => Self::AssignmentStatement(AssignmentStatement(node)),
            Kind::AttributeName => Self::AttributeName(AttributeName(node)),
            Kind::BinaryExpression => Self::BinaryExpression(BinaryExpression(node)),
            Kind::BlankIdentifier => Self::BlankIdentifier(BlankIdentifier(node)),
            Kind::Block => Self::Block(Block(node)),
            Kind::BreakStatement => Self::BreakStatement(BreakStatement(node)),
            Kind::CStringLiteral => Self::CStringLiteral(CStringLiteral(node)),
            Kind::CallExpression => Self::CallExpression(CallExpression(node)),
            Kind::ChannelType => Self::ChannelType(ChannelType(node)),
            Kind::CommandCall => Self::CommandCall(CommandCall(node)),
            Kind::Comment => Self::Comment(Comment(node)),
            Kind::CommunicationCase => Self::CommunicationCase(CommunicationCase(node)),
            Kind::CompositeLiteral => Self::CompositeLiteral(CompositeLiteral(node)),
            Kind::ConstDeclaration => Self::ConstDeclaration(ConstDeclaration(node)),
            Kind::ConstSpec => Self::ConstSpec(ConstSpec(node)),
            Kind::ContinueStatement => Self::ContinueStatement(ContinueStatement(node)),
            Kind::DecStatement => Self::DecStatement(DecStatement(node)),
            Kind::Decorator => Self::Decorator(Decorator(node)),
            Kind::DefaultCase => Self::DefaultCase(DefaultCase(node)),
            Kind::DeferStatement => Self::DeferStatement(DeferStatement(node)),
            Kind::DescendantSelectorExpression => Self::DescendantSelectorExpression(DescendantSelectorExpression(node)),
            Kind::DomainTextContent => Self::DomainTextContent(DomainTextContent(node)),
            Kind::DomainTextLiteral => Self::DomainTextLiteral(DomainTextLiteral(node)),
            Kind::Dot => Self::Dot(Dot(node)),
            Kind::EmptyStatement => Self::EmptyStatement(EmptyStatement(node)),
            Kind::EnumType => Self::EnumType(EnumType(node)),
            Kind::EnvExpression => Self::EnvExpression(EnvExpression(node)),
            Kind::ErrorWrapExpression => Self::ErrorWrapExpression(ErrorWrapExpression(node)),
            Kind::EscapeSequence => Self::EscapeSequence(EscapeSequence(node)),
            Kind::ExistsComprehension => Self::ExistsComprehension(ExistsComprehension(node)),
            Kind::ExpressionCase => Self::ExpressionCase(ExpressionCase(node)),
            Kind::ExpressionList => Self::ExpressionList(ExpressionList(node)),
            Kind::ExpressionStatement => Self::ExpressionStatement(ExpressionStatement(node)),
            Kind::ExpressionSwitchStatement => Self::ExpressionSwitchStatement(ExpressionSwitchStatement(node)),
            Kind::FallthroughStatement => Self::FallthroughStatement(FallthroughStatement(node)),
            Kind::False => Self::False(False(node)),
            Kind::FieldDeclaration => Self::FieldDeclaration(FieldDeclaration(node)),
            Kind::FieldDeclarationList => Self::FieldDeclarationList(FieldDeclarationList(node)),
            Kind::FieldIdentifier => Self::FieldIdentifier(FieldIdentifier(node)),
            Kind::FilterExpression => Self::FilterExpression(FilterExpression(node)),
            Kind::FloatLiteral => Self::FloatLiteral(FloatLiteral(node)),
            Kind::ForClause => Self::ForClause(ForClause(node)),
            Kind::ForInClause => Self::ForInClause(ForInClause(node)),
            Kind::ForStatement => Self::ForStatement(ForStatement(node)),
            Kind::FuncLiteral => Self::FuncLiteral(FuncLiteral(node)),
            Kind::FunctionDeclaration => Self::FunctionDeclaration(FunctionDeclaration(node)),
            Kind::FunctionType => Self::FunctionType(FunctionType(node)),
            Kind::GenericType => Self::GenericType(GenericType(node)),
            Kind::GoStatement => Self::GoStatement(GoStatement(node)),
            Kind::GotoStatement => Self::GotoStatement(GotoStatement(node)),
            Kind::Identifier => Self::Identifier(Identifier(node)),
            Kind::IfStatement => Self::IfStatement(IfStatement(node)),
            Kind::ImaginaryLiteral => Self::ImaginaryLiteral(ImaginaryLiteral(node)),
            Kind::ImplicitLengthArrayType => Self::ImplicitLengthArrayType(ImplicitLengthArrayType(node)),
            Kind::ImportDeclaration => Self::ImportDeclaration(ImportDeclaration(node)),
            Kind::ImportSpec => Self::ImportSpec(ImportSpec(node)),
            Kind::ImportSpecList => Self::ImportSpecList(ImportSpecList(node)),
            Kind::IncStatement => Self::IncStatement(IncStatement(node)),
            Kind::IndexExpression => Self::IndexExpression(IndexExpression(node)),
            Kind::IntLiteral => Self::IntLiteral(IntLiteral(node)),
            Kind::InterfaceType => Self::InterfaceType(InterfaceType(node)),
            Kind::Interpolation => Self::Interpolation(Interpolation(node)),
            Kind::InterpretedStringLiteral => Self::InterpretedStringLiteral(InterpretedStringLiteral(node)),
            Kind::InterpretedStringLiteralContent => Self::InterpretedStringLiteralContent(InterpretedStringLiteralContent(node)),
            Kind::InvalidBody => Self::InvalidBody(InvalidBody(node)),
            Kind::InvalidComment => Self::InvalidComment(InvalidComment(node)),
            Kind::InvalidEscape => Self::InvalidEscape(InvalidEscape(node)),
            Kind::InvalidInterpolation => Self::InvalidInterpolation(InvalidInterpolation(node)),
            Kind::InvalidNumber => Self::InvalidNumber(InvalidNumber(node)),
            Kind::InvalidRune => Self::InvalidRune(InvalidRune(node)),
            Kind::InvalidString => Self::InvalidString(InvalidString(node)),
            Kind::Iota => Self::Iota(Iota(node)),
            Kind::KeyedElement => Self::KeyedElement(KeyedElement(node)),
            Kind::KeywordArgument => Self::KeywordArgument(KeywordArgument(node)),
            Kind::LabelName => Self::LabelName(LabelName(node)),
            Kind::LabeledStatement => Self::LabeledStatement(LabeledStatement(node)),
            Kind::LambdaExpression => Self::LambdaExpression(LambdaExpression(node)),
            Kind::LambdaParameters => Self::LambdaParameters(LambdaParameters(node)),
            Kind::ListComprehension => Self::ListComprehension(ListComprehension(node)),
            Kind::LiteralElement => Self::LiteralElement(LiteralElement(node)),
            Kind::LiteralValue => Self::LiteralValue(LiteralValue(node)),
            Kind::MapComprehension => Self::MapComprehension(MapComprehension(node)),
            Kind::MapLiteral => Self::MapLiteral(MapLiteral(node)),
            Kind::MapType => Self::MapType(MapType(node)),
            Kind::MatrixLiteral => Self::MatrixLiteral(MatrixLiteral(node)),
            Kind::MatrixRow => Self::MatrixRow(MatrixRow(node)),
            Kind::MethodDeclaration => Self::MethodDeclaration(MethodDeclaration(node)),
            Kind::MethodElem => Self::MethodElem(MethodElem(node)),
            Kind::NegatedType => Self::NegatedType(NegatedType(node)),
            Kind::Nil => Self::Nil(Nil(node)),
            Kind::OperatorName => Self::OperatorName(OperatorName(node)),
            Kind::OverloadDeclaration => Self::OverloadDeclaration(OverloadDeclaration(node)),
            Kind::PackageClause => Self::PackageClause(PackageClause(node)),
            Kind::PackageIdentifier => Self::PackageIdentifier(PackageIdentifier(node)),
            Kind::ParameterDeclaration => Self::ParameterDeclaration(ParameterDeclaration(node)),
            Kind::ParameterList => Self::ParameterList(ParameterList(node)),
            Kind::ParenthesizedExpression => Self::ParenthesizedExpression(ParenthesizedExpression(node)),
            Kind::ParenthesizedType => Self::ParenthesizedType(ParenthesizedType(node)),
            Kind::PointerType => Self::PointerType(PointerType(node)),
            Kind::PythonStringLiteral => Self::PythonStringLiteral(PythonStringLiteral(node)),
            Kind::QualifiedType => Self::QualifiedType(QualifiedType(node)),
            Kind::RangeClause => Self::RangeClause(RangeClause(node)),
            Kind::RangeExpression => Self::RangeExpression(RangeExpression(node)),
            Kind::RationalLiteral => Self::RationalLiteral(RationalLiteral(node)),
            Kind::RawStringLiteral => Self::RawStringLiteral(RawStringLiteral(node)),
            Kind::RawStringLiteralContent => Self::RawStringLiteralContent(RawStringLiteralContent(node)),
            Kind::ReceiveStatement => Self::ReceiveStatement(ReceiveStatement(node)),
            Kind::ReturnStatement => Self::ReturnStatement(ReturnStatement(node)),
            Kind::RuneLiteral => Self::RuneLiteral(RuneLiteral(node)),
            Kind::SelectComprehension => Self::SelectComprehension(SelectComprehension(node)),
            Kind::SelectStatement => Self::SelectStatement(SelectStatement(node)),
            Kind::SelectorExpression => Self::SelectorExpression(SelectorExpression(node)),
            Kind::SendStatement => Self::SendStatement(SendStatement(node)),
            Kind::ShortVarDeclaration => Self::ShortVarDeclaration(ShortVarDeclaration(node)),
            Kind::SliceExpression => Self::SliceExpression(SliceExpression(node)),
            Kind::SliceLiteral => Self::SliceLiteral(SliceLiteral(node)),
            Kind::SliceType => Self::SliceType(SliceType(node)),
            Kind::SourceFile => Self::SourceFile(SourceFile(node)),
            Kind::StatementList => Self::StatementList(StatementList(node)),
            Kind::StaticMemberName => Self::StaticMemberName(StaticMemberName(node)),
            Kind::StructType => Self::StructType(StructType(node)),
            Kind::True => Self::True(True(node)),
            Kind::TupleField => Self::TupleField(TupleField(node)),
            Kind::TupleLiteral => Self::TupleLiteral(TupleLiteral(node)),
            Kind::TupleType => Self::TupleType(TupleType(node)),
            Kind::TypeAlias => Self::TypeAlias(TypeAlias(node)),
            Kind::TypeArguments => Self::TypeArguments(TypeArguments(node)),
            Kind::TypeAssertionExpression => Self::TypeAssertionExpression(TypeAssertionExpression(node)),
            Kind::TypeCase => Self::TypeCase(TypeCase(node)),
            Kind::TypeConstraint => Self::TypeConstraint(TypeConstraint(node)),
            Kind::TypeConversionExpression => Self::TypeConversionExpression(TypeConversionExpression(node)),
            Kind::TypeDeclaration => Self::TypeDeclaration(TypeDeclaration(node)),
            Kind::TypeElem => Self::TypeElem(TypeElem(node)),
            Kind::TypeIdentifier => Self::TypeIdentifier(TypeIdentifier(node)),
            Kind::TypeInstantiationExpression => Self::TypeInstantiationExpression(TypeInstantiationExpression(node)),
            Kind::TypeParameterDeclaration => Self::TypeParameterDeclaration(TypeParameterDeclaration(node)),
            Kind::TypeParameterList => Self::TypeParameterList(TypeParameterList(node)),
            Kind::TypeSpec => Self::TypeSpec(TypeSpec(node)),
            Kind::TypeSwitchStatement => Self::TypeSwitchStatement(TypeSwitchStatement(node)),
            Kind::UnaryExpression => Self::UnaryExpression(UnaryExpression(node)),
            Kind::UnitLiteral => Self::UnitLiteral(UnitLiteral(node)),
            Kind::VarDeclaration => Self::VarDeclaration(VarDeclaration(node)),
            Kind::VarSpec => Self::VarSpec(VarSpec(node)),
            Kind::VarSpecList => Self::VarSpecList(VarSpecList(node)),
            Kind::VariadicArgument => Self::VariadicArgument(VariadicArgument(node)),
            Kind::VariadicParameterDeclaration => Self::VariadicParameterDeclaration(VariadicParameterDeclaration(node)),
            Kind::Wildcard => Self::Wildcard(Wildcard(node)),
            Kind::Error => Self::Error,
            Kind::Token => Self::Token,
        }
    }
}

typed_node!(ArgumentList);

typed_node!(ArrayType);
impl<'a> ArrayType<'a> {
    pub(crate) fn element(self) -> Option<Node<'a>> { child(self.0, Field::Element) }
    pub(crate) fn length(self) -> Option<Node<'a>> { child(self.0, Field::Length) }
}

typed_node!(AssignmentStatement);
impl<'a> AssignmentStatement<'a> {
    pub(crate) fn left(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Left) }
    pub(crate) fn operator(self) -> Option<Node<'a>> { child(self.0, Field::Operator) }
    pub(crate) fn right(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Right) }
}

typed_node!(AttributeName);
impl<'a> AttributeName<'a> {
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
}

typed_node!(BinaryExpression);
impl<'a> BinaryExpression<'a> {
    pub(crate) fn left(self) -> Option<Node<'a>> { child(self.0, Field::Left) }
    pub(crate) fn operator(self) -> Option<Node<'a>> { child(self.0, Field::Operator) }
    pub(crate) fn right(self) -> Option<Node<'a>> { child(self.0, Field::Right) }
}

typed_node!(Block);

typed_node!(BreakStatement);

typed_node!(CStringLiteral);

typed_node!(CallExpression);
impl<'a> CallExpression<'a> {
    pub(crate) fn arguments(self) -> Option<ArgumentList<'a>> { child(self.0, Field::Arguments) }
    pub(crate) fn function(self) -> Option<Node<'a>> { child(self.0, Field::Function) }
}

typed_node!(ChannelType);
impl<'a> ChannelType<'a> {
    pub(crate) fn value(self) -> Option<Node<'a>> { child(self.0, Field::Value) }
}

typed_node!(CommandCall);
impl<'a> CommandCall<'a> {
    pub(crate) fn arguments(self) -> Option<ArgumentList<'a>> { child(self.0, Field::Arguments) }
    pub(crate) fn body(self) -> Option<Block<'a>> { child(self.0, Field::Body) }
    pub(crate) fn function(self) -> Option<Node<'a>> { child(self.0, Field::Function) }
}

typed_node!(CommunicationCase);
impl<'a> CommunicationCase<'a> {
    pub(crate) fn communication(self) -> Option<Node<'a>> { child(self.0, Field::Communication) }
}

typed_node!(CompositeLiteral);
impl<'a> CompositeLiteral<'a> {
    pub(crate) fn body(self) -> Option<LiteralValue<'a>> { child(self.0, Field::Body) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(ConstDeclaration);

typed_node!(ConstSpec);
impl<'a> ConstSpec<'a> {
    pub(crate) fn names(self) -> Vec<Node<'a>> { children(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
    pub(crate) fn value(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Value) }
}

typed_node!(ContinueStatement);

typed_node!(DecStatement);

typed_node!(Decorator);
impl<'a> Decorator<'a> {
    pub(crate) fn arguments(self) -> Option<ArgumentList<'a>> { child(self.0, Field::Arguments) }
    pub(crate) fn name(self) -> Option<Identifier<'a>> { child(self.0, Field::Name) }
}

typed_node!(DefaultCase);

typed_node!(DeferStatement);

typed_node!(DescendantSelectorExpression);
impl<'a> DescendantSelectorExpression<'a> {
    pub(crate) fn field(self) -> Option<Node<'a>> { child(self.0, Field::Field) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
}

typed_node!(DomainTextLiteral);
impl<'a> DomainTextLiteral<'a> {
    pub(crate) fn arguments(self) -> Option<ArgumentList<'a>> { child(self.0, Field::Arguments) }
    pub(crate) fn content(self) -> Option<DomainTextContent<'a>> { child(self.0, Field::Content) }
    pub(crate) fn domain(self) -> Option<Identifier<'a>> { child(self.0, Field::Domain) }
}

typed_node!(Dot);

typed_node!(EmptyStatement);

typed_node!(EnumType);

typed_node!(EnvExpression);
impl<'a> EnvExpression<'a> {
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
}

typed_node!(ErrorWrapExpression);
impl<'a> ErrorWrapExpression<'a> {
    pub(crate) fn default(self) -> Option<Node<'a>> { child(self.0, Field::Default) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
    pub(crate) fn operator(self) -> Option<Node<'a>> { child(self.0, Field::Operator) }
}

typed_node!(ExistsComprehension);

typed_node!(ExpressionCase);
impl<'a> ExpressionCase<'a> {
    pub(crate) fn value(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Value) }
}

typed_node!(ExpressionList);

typed_node!(ExpressionStatement);

typed_node!(ExpressionSwitchStatement);
impl<'a> ExpressionSwitchStatement<'a> {
    pub(crate) fn initializer(self) -> Option<Node<'a>> { child(self.0, Field::Initializer) }
    pub(crate) fn value(self) -> Option<Node<'a>> { child(self.0, Field::Value) }
}

typed_node!(FallthroughStatement);

typed_node!(FieldDeclaration);
impl<'a> FieldDeclaration<'a> {
    pub(crate) fn names(self) -> Vec<FieldIdentifier<'a>> { children(self.0, Field::Name) }
    pub(crate) fn tag(self) -> Option<Node<'a>> { child(self.0, Field::Tag) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(FieldDeclarationList);

typed_node!(FilterExpression);
impl<'a> FilterExpression<'a> {
    pub(crate) fn condition(self) -> Option<Node<'a>> { child(self.0, Field::Condition) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
}

typed_node!(ForClause);
impl<'a> ForClause<'a> {
    pub(crate) fn condition(self) -> Option<Node<'a>> { child(self.0, Field::Condition) }
    pub(crate) fn initializer(self) -> Option<Node<'a>> { child(self.0, Field::Initializer) }
    pub(crate) fn update(self) -> Option<Node<'a>> { child(self.0, Field::Update) }
}

typed_node!(ForInClause);
impl<'a> ForInClause<'a> {
    pub(crate) fn condition(self) -> Option<Node<'a>> { child(self.0, Field::Condition) }
    pub(crate) fn initializer(self) -> Option<Node<'a>> { child(self.0, Field::Initializer) }
    pub(crate) fn iterable(self) -> Option<Node<'a>> { child(self.0, Field::Iterable) }
    pub(crate) fn key(self) -> Option<Identifier<'a>> { child(self.0, Field::Key) }
    pub(crate) fn value(self) -> Option<Identifier<'a>> { child(self.0, Field::Value) }
}

typed_node!(ForStatement);
impl<'a> ForStatement<'a> {
    pub(crate) fn body(self) -> Option<Block<'a>> { child(self.0, Field::Body) }
}

typed_node!(FuncLiteral);
impl<'a> FuncLiteral<'a> {
    pub(crate) fn body(self) -> Option<Block<'a>> { child(self.0, Field::Body) }
    pub(crate) fn parameters(self) -> Option<ParameterList<'a>> { child(self.0, Field::Parameters) }
    pub(crate) fn result(self) -> Option<Node<'a>> { child(self.0, Field::Result) }
}

typed_node!(FunctionDeclaration);
impl<'a> FunctionDeclaration<'a> {
    pub(crate) fn body(self) -> Option<Block<'a>> { child(self.0, Field::Body) }
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
    pub(crate) fn parameters(self) -> Option<ParameterList<'a>> { child(self.0, Field::Parameters) }
    pub(crate) fn result(self) -> Option<Node<'a>> { child(self.0, Field::Result) }
    pub(crate) fn type_parameters(self) -> Option<TypeParameterList<'a>> { child(self.0, Field::TypeParameters) }
}

typed_node!(FunctionType);
impl<'a> FunctionType<'a> {
    pub(crate) fn parameters(self) -> Option<ParameterList<'a>> { child(self.0, Field::Parameters) }
    pub(crate) fn result(self) -> Option<Node<'a>> { child(self.0, Field::Result) }
}

typed_node!(GenericType);
impl<'a> GenericType<'a> {
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
    pub(crate) fn type_arguments(self) -> Option<TypeArguments<'a>> { child(self.0, Field::TypeArguments) }
}

typed_node!(GoStatement);

typed_node!(GotoStatement);

typed_node!(IfStatement);
impl<'a> IfStatement<'a> {
    pub(crate) fn alternative(self) -> Option<Node<'a>> { child(self.0, Field::Alternative) }
    pub(crate) fn condition(self) -> Option<Node<'a>> { child(self.0, Field::Condition) }
    pub(crate) fn consequence(self) -> Option<Block<'a>> { child(self.0, Field::Consequence) }
    pub(crate) fn initializer(self) -> Option<Node<'a>> { child(self.0, Field::Initializer) }
}

typed_node!(ImplicitLengthArrayType);
impl<'a> ImplicitLengthArrayType<'a> {
    pub(crate) fn element(self) -> Option<Node<'a>> { child(self.0, Field::Element) }
}

typed_node!(ImportDeclaration);

typed_node!(ImportSpec);
impl<'a> ImportSpec<'a> {
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
    pub(crate) fn path(self) -> Option<Node<'a>> { child(self.0, Field::Path) }
}

typed_node!(ImportSpecList);

typed_node!(IncStatement);

typed_node!(IndexExpression);
impl<'a> IndexExpression<'a> {
    pub(crate) fn index(self) -> Option<Node<'a>> { child(self.0, Field::Index) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
}

typed_node!(InterfaceType);

typed_node!(Interpolation);
impl<'a> Interpolation<'a> {
    pub(crate) fn expression(self) -> Option<Node<'a>> { child(self.0, Field::Expression) }
}

typed_node!(InterpretedStringLiteral);

typed_node!(InvalidBody);

typed_node!(InvalidInterpolation);

typed_node!(InvalidString);
impl<'a> InvalidString<'a> {
    pub(crate) fn arguments(self) -> Option<ArgumentList<'a>> { child(self.0, Field::Arguments) }
    pub(crate) fn content(self) -> Option<DomainTextContent<'a>> { child(self.0, Field::Content) }
    pub(crate) fn domain(self) -> Option<Identifier<'a>> { child(self.0, Field::Domain) }
}

typed_node!(KeyedElement);
impl<'a> KeyedElement<'a> {
    pub(crate) fn key(self) -> Option<LiteralElement<'a>> { child(self.0, Field::Key) }
    pub(crate) fn value(self) -> Option<LiteralElement<'a>> { child(self.0, Field::Value) }
}

typed_node!(KeywordArgument);
impl<'a> KeywordArgument<'a> {
    pub(crate) fn name(self) -> Option<Identifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn value(self) -> Option<Node<'a>> { child(self.0, Field::Value) }
}

typed_node!(LabeledStatement);
impl<'a> LabeledStatement<'a> {
    pub(crate) fn label(self) -> Option<LabelName<'a>> { child(self.0, Field::Label) }
}

typed_node!(LambdaExpression);
impl<'a> LambdaExpression<'a> {
    pub(crate) fn body(self) -> Option<Node<'a>> { child(self.0, Field::Body) }
    pub(crate) fn parameters(self) -> Option<LambdaParameters<'a>> { child(self.0, Field::Parameters) }
}

typed_node!(LambdaParameters);

typed_node!(ListComprehension);
impl<'a> ListComprehension<'a> {
    pub(crate) fn element(self) -> Option<Node<'a>> { child(self.0, Field::Element) }
}

typed_node!(LiteralElement);

typed_node!(LiteralValue);

typed_node!(MapComprehension);
impl<'a> MapComprehension<'a> {
    pub(crate) fn element(self) -> Option<KeyedElement<'a>> { child(self.0, Field::Element) }
}

typed_node!(MapLiteral);

typed_node!(MapType);
impl<'a> MapType<'a> {
    pub(crate) fn key(self) -> Option<Node<'a>> { child(self.0, Field::Key) }
    pub(crate) fn value(self) -> Option<Node<'a>> { child(self.0, Field::Value) }
}

typed_node!(MatrixLiteral);

typed_node!(MatrixRow);

typed_node!(MethodDeclaration);
impl<'a> MethodDeclaration<'a> {
    pub(crate) fn body(self) -> Option<Block<'a>> { child(self.0, Field::Body) }
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
    pub(crate) fn parameters(self) -> Option<ParameterList<'a>> { child(self.0, Field::Parameters) }
    pub(crate) fn receiver(self) -> Option<Node<'a>> { child(self.0, Field::Receiver) }
    pub(crate) fn result(self) -> Option<Node<'a>> { child(self.0, Field::Result) }
    pub(crate) fn type_parameters(self) -> Option<TypeParameterList<'a>> { child(self.0, Field::TypeParameters) }
}

typed_node!(MethodElem);
impl<'a> MethodElem<'a> {
    pub(crate) fn name(self) -> Option<FieldIdentifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn parameters(self) -> Option<ParameterList<'a>> { child(self.0, Field::Parameters) }
    pub(crate) fn result(self) -> Option<Node<'a>> { child(self.0, Field::Result) }
}

typed_node!(NegatedType);

typed_node!(OperatorName);

typed_node!(OverloadDeclaration);
impl<'a> OverloadDeclaration<'a> {
    pub(crate) fn name(self) -> Option<Node<'a>> { child(self.0, Field::Name) }
    pub(crate) fn overloads(self) -> Vec<Node<'a>> { children(self.0, Field::Overload) }
    pub(crate) fn receiver(self) -> Option<ParameterList<'a>> { child(self.0, Field::Receiver) }
}

typed_node!(PackageClause);

typed_node!(ParameterDeclaration);
impl<'a> ParameterDeclaration<'a> {
    pub(crate) fn names(self) -> Vec<Identifier<'a>> { children(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(ParameterList);

typed_node!(ParenthesizedExpression);

typed_node!(ParenthesizedType);

typed_node!(PointerType);

typed_node!(PythonStringLiteral);

typed_node!(QualifiedType);
impl<'a> QualifiedType<'a> {
    pub(crate) fn name(self) -> Option<TypeIdentifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn package(self) -> Option<PackageIdentifier<'a>> { child(self.0, Field::Package) }
}

typed_node!(RangeClause);
impl<'a> RangeClause<'a> {
    pub(crate) fn left(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Left) }
    pub(crate) fn right(self) -> Option<Node<'a>> { child(self.0, Field::Right) }
}

typed_node!(RangeExpression);
impl<'a> RangeExpression<'a> {
    pub(crate) fn end(self) -> Option<Node<'a>> { child(self.0, Field::End) }
    pub(crate) fn start(self) -> Option<Node<'a>> { child(self.0, Field::Start) }
    pub(crate) fn step(self) -> Option<Node<'a>> { child(self.0, Field::Step) }
}

typed_node!(RawStringLiteral);

typed_node!(ReceiveStatement);
impl<'a> ReceiveStatement<'a> {
    pub(crate) fn left(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Left) }
    pub(crate) fn right(self) -> Option<Node<'a>> { child(self.0, Field::Right) }
}

typed_node!(ReturnStatement);

typed_node!(SelectComprehension);
impl<'a> SelectComprehension<'a> {
    pub(crate) fn element(self) -> Option<Node<'a>> { child(self.0, Field::Element) }
}

typed_node!(SelectStatement);

typed_node!(SelectorExpression);
impl<'a> SelectorExpression<'a> {
    pub(crate) fn field(self) -> Option<Node<'a>> { child(self.0, Field::Field) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
}

typed_node!(SendStatement);
impl<'a> SendStatement<'a> {
    pub(crate) fn channel(self) -> Option<Node<'a>> { child(self.0, Field::Channel) }
    pub(crate) fn values(self) -> Vec<Node<'a>> { children(self.0, Field::Value) }
}

typed_node!(ShortVarDeclaration);
impl<'a> ShortVarDeclaration<'a> {
    pub(crate) fn left(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Left) }
    pub(crate) fn right(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Right) }
}

typed_node!(SliceExpression);
impl<'a> SliceExpression<'a> {
    pub(crate) fn capacity(self) -> Option<Node<'a>> { child(self.0, Field::Capacity) }
    pub(crate) fn end(self) -> Option<Node<'a>> { child(self.0, Field::End) }
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
    pub(crate) fn start(self) -> Option<Node<'a>> { child(self.0, Field::Start) }
}

typed_node!(SliceLiteral);

typed_node!(SliceType);
impl<'a> SliceType<'a> {
    pub(crate) fn element(self) -> Option<Node<'a>> { child(self.0, Field::Element) }
}

typed_node!(SourceFile);

typed_node!(StatementList);

typed_node!(StaticMemberName);
impl<'a> StaticMemberName<'a> {
    pub(crate) fn name(self) -> Option<FieldIdentifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<TypeIdentifier<'a>> { child(self.0, Field::Type) }
}

typed_node!(StructType);

typed_node!(TupleField);
impl<'a> TupleField<'a> {
    pub(crate) fn names(self) -> Vec<Identifier<'a>> { children(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(TupleLiteral);

typed_node!(TupleType);

typed_node!(TypeAlias);
impl<'a> TypeAlias<'a> {
    pub(crate) fn name(self) -> Option<TypeIdentifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
    pub(crate) fn type_parameters(self) -> Option<TypeParameterList<'a>> { child(self.0, Field::TypeParameters) }
}

typed_node!(TypeArguments);

typed_node!(TypeAssertionExpression);
impl<'a> TypeAssertionExpression<'a> {
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(TypeCase);
impl<'a> TypeCase<'a> {
    pub(crate) fn types(self) -> Vec<Node<'a>> { children(self.0, Field::Type) }
}

typed_node!(TypeConstraint);

typed_node!(TypeConversionExpression);
impl<'a> TypeConversionExpression<'a> {
    pub(crate) fn operands(self) -> Vec<Node<'a>> { children(self.0, Field::Operand) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(TypeDeclaration);

typed_node!(TypeElem);

typed_node!(TypeInstantiationExpression);
impl<'a> TypeInstantiationExpression<'a> {
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(TypeParameterDeclaration);
impl<'a> TypeParameterDeclaration<'a> {
    pub(crate) fn names(self) -> Vec<Identifier<'a>> { children(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<TypeConstraint<'a>> { child(self.0, Field::Type) }
}

typed_node!(TypeParameterList);

typed_node!(TypeSpec);
impl<'a> TypeSpec<'a> {
    pub(crate) fn name(self) -> Option<TypeIdentifier<'a>> { child(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
    pub(crate) fn type_parameters(self) -> Option<TypeParameterList<'a>> { child(self.0, Field::TypeParameters) }
}

typed_node!(TypeSwitchStatement);
impl<'a> TypeSwitchStatement<'a> {
    pub(crate) fn alias(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Alias) }
    pub(crate) fn initializer(self) -> Option<Node<'a>> { child(self.0, Field::Initializer) }
    pub(crate) fn value(self) -> Option<Node<'a>> { child(self.0, Field::Value) }
}

typed_node!(UnaryExpression);
impl<'a> UnaryExpression<'a> {
    pub(crate) fn operand(self) -> Option<Node<'a>> { child(self.0, Field::Operand) }
    pub(crate) fn operator(self) -> Option<Node<'a>> { child(self.0, Field::Operator) }
}

typed_node!(VarDeclaration);

typed_node!(VarSpec);
impl<'a> VarSpec<'a> {
    pub(crate) fn names(self) -> Vec<Node<'a>> { children(self.0, Field::Name) }
    pub(crate) fn tag(self) -> Option<Node<'a>> { child(self.0, Field::Tag) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
    pub(crate) fn value(self) -> Option<ExpressionList<'a>> { child(self.0, Field::Value) }
}

typed_node!(VarSpecList);

typed_node!(VariadicArgument);

typed_node!(VariadicParameterDeclaration);
impl<'a> VariadicParameterDeclaration<'a> {
    pub(crate) fn names(self) -> Vec<Identifier<'a>> { children(self.0, Field::Name) }
    pub(crate) fn ty(self) -> Option<Node<'a>> { child(self.0, Field::Type) }
}

typed_node!(Wildcard);

typed_node!(BlankIdentifier);

typed_node!(Comment);

typed_node!(DomainTextContent);

typed_node!(EscapeSequence);

typed_node!(False);

typed_node!(FieldIdentifier);

typed_node!(FloatLiteral);

typed_node!(Identifier);

typed_node!(ImaginaryLiteral);

typed_node!(IntLiteral);

typed_node!(InterpretedStringLiteralContent);

typed_node!(InvalidComment);

typed_node!(InvalidEscape);

typed_node!(InvalidNumber);

typed_node!(InvalidRune);

typed_node!(Iota);

typed_node!(LabelName);

typed_node!(Nil);

typed_node!(PackageIdentifier);

typed_node!(RationalLiteral);

typed_node!(RawStringLiteralContent);

typed_node!(RuneLiteral);

typed_node!(True);

typed_node!(TypeIdentifier);

typed_node!(UnitLiteral);
