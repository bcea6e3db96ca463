// Prints the message of each handler. Usage: go run . QUERY.scm FILE...
package main

import (
	"fmt"
	"log"
	"os"

	tree_sitter "github.com/tree-sitter/go-tree-sitter"
	tree_sitter_xgo "tree-sitter-xgo/bindings/go"
)

func read(path string) []byte {
	text, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	return text
}

func search(parser *tree_sitter.Parser, query *tree_sitter.Query, path string) {
	text := read(path)
	tree := parser.Parse(text, nil)
	defer tree.Close()
	cursor := tree_sitter.NewQueryCursor()
	defer cursor.Close()

	message, _ := query.CaptureIndexForName("message")
	matches := cursor.Matches(query, tree.RootNode(), text)
	for match := matches.Next(); match != nil; match = matches.Next() {
		for _, node := range match.NodesForCaptureIndex(message) {
			fmt.Printf("%s:%d: %s\n", path, node.StartPosition().Row+1, node.Utf8Text(text))
		}
	}
}

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: go run . QUERY.scm FILE...")
	}
	xgo := tree_sitter.NewLanguage(tree_sitter_xgo.Language())
	parser := tree_sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(xgo); err != nil {
		log.Fatal(err)
	}
	query, err := tree_sitter.NewQuery(xgo, string(read(os.Args[1])))
	if err != nil {
		log.Fatal(err)
	}
	defer query.Close()

	for _, path := range os.Args[2:] {
		search(parser, query, path)
	}
}
