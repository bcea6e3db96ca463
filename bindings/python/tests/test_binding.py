from unittest import TestCase

from tree_sitter import Language, Parser, Query, QueryCursor

import tree_sitter_xgo

XGO = Language(tree_sitter_xgo.language())


def parse(source):
    return Parser(XGO).parse(source.encode()).root_node


def captured(query, name, source):
    return [node.text.decode() for node in QueryCursor(Query(XGO, query)).captures(parse(source))[name]]


class TestBinding(TestCase):
    def test_space_makes_a_command(self):
        root = parse("show -1\nshow - 1\n")
        self.assertFalse(root.has_error)
        self.assertEqual([line.child(0).type for line in root.named_children], ["command_call", "binary_expression"])

    def test_highlights(self):
        self.assertEqual(captured(tree_sitter_xgo.HIGHLIGHTS_QUERY, "number.unit", "wait 2s"), ["2s"])

    def test_injections(self):
        self.assertEqual(captured(tree_sitter_xgo.INJECTIONS_QUERY, "injection.content", "x := json`[]`"), ["[]"])

    def test_locals(self):
        self.assertIn("total", captured(tree_sitter_xgo.LOCALS_QUERY, "local.reference", "echo total"))

    def test_tags(self):
        self.assertEqual(captured(tree_sitter_xgo.TAGS_QUERY, "name", "func greet() {}"), ["greet"])
