//! Kinds of node that belong together.

use super::generated_kinds::Kind;

impl Kind {
    /// Whether this is a function, a method or a list of overloads.
    pub(crate) fn declares_function(self) -> bool {
        matches!(self, Self::FunctionDeclaration | Self::MethodDeclaration | Self::OverloadDeclaration)
    }

    /// Whether this is a `case` or `default` with its statements.
    pub(crate) fn is_case(self) -> bool {
        matches!(self, Self::ExpressionCase | Self::TypeCase | Self::CommunicationCase | Self::DefaultCase)
    }

    /// Whether this is a statement, other than a declaration with `var`, `const` or `type`.
    pub(crate) fn is_statement(self) -> bool {
        matches!(
            self,
            Self::AssignmentStatement
                | Self::Block
                | Self::BreakStatement
                | Self::ContinueStatement
                | Self::DecStatement
                | Self::DeferStatement
                | Self::EmptyStatement
                | Self::ExpressionStatement
                | Self::ExpressionSwitchStatement
                | Self::FallthroughStatement
                | Self::ForStatement
                | Self::GoStatement
                | Self::GotoStatement
                | Self::IfStatement
                | Self::IncStatement
                | Self::LabeledStatement
                | Self::ReceiveStatement
                | Self::ReturnStatement
                | Self::SelectStatement
                | Self::SendStatement
                | Self::ShortVarDeclaration
                | Self::TypeSwitchStatement
        )
    }

    /// Whether the compiler's parser reads this as a name. The grammar has a node for each of four predeclared names.
    pub(crate) fn is_name(self) -> bool {
        matches!(self, Self::Identifier | Self::True | Self::False | Self::Nil | Self::Iota)
    }

    /// Whether this is an identifier in any of its roles, such as the name of a field or of a type.
    pub(crate) fn is_identifier(self) -> bool {
        matches!(
            self,
            Self::Identifier
                | Self::BlankIdentifier
                | Self::FieldIdentifier
                | Self::PackageIdentifier
                | Self::TypeIdentifier
        )
    }

    /// Whether this is a value that is written out, from a number to a function.
    pub(crate) fn is_literal(self) -> bool {
        matches!(
            self,
            Self::CStringLiteral
                | Self::CompositeLiteral
                | Self::DomainTextLiteral
                | Self::FloatLiteral
                | Self::FuncLiteral
                | Self::ImaginaryLiteral
                | Self::IntLiteral
                | Self::InterpretedStringLiteral
                | Self::MapLiteral
                | Self::MatrixLiteral
                | Self::PythonStringLiteral
                | Self::RationalLiteral
                | Self::RawStringLiteral
                | Self::RuneLiteral
                | Self::SliceLiteral
                | Self::TupleLiteral
                | Self::UnitLiteral
        )
    }

    /// Whether this is a declaration that can stand at the top level.
    pub(crate) fn is_declaration(self) -> bool {
        matches!(
            self,
            Self::ConstDeclaration
                | Self::FunctionDeclaration
                | Self::ImportDeclaration
                | Self::MethodDeclaration
                | Self::OverloadDeclaration
                | Self::ShortVarDeclaration
                | Self::TypeDeclaration
                | Self::VarDeclaration
        )
    }

    /// Whether a node of this kind changes how the text around it is read. A malformed number, for example, does not.
    pub(crate) fn hides_code(self) -> bool {
        matches!(self, Self::InvalidBody | Self::InvalidComment | Self::InvalidString)
    }
}
