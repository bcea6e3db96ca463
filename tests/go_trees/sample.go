// Package sample is Go code that gets the same tree from both parsers. It is only parsed, never compiled.
package sample

import "errors"

import (
	. "math"
	_ "embed"
	str "strings"
)

/* Constants and
   variables. */

const limit int = 1 << 10

const (
	red = iota // The first colour.
	green
	mask = 0x_ff &^ 0b11 | 0o17 ^ 017
)

var (
	ratio, scale float64 = .5, 0x1p-2
	root                 = 1e3 + 2i
	letters              = [...]rune{'a', '\n', '\'', 4: '\u00e9', '世'}
	quoted               = "tab\t\x41 \101 \"costs\" $5"
	empty                = ""
	pattern              = `^\d+
second line$`
)

var ErrFull = errors.New("full")

type (
	Celsius float64
	Names   = []string
	Grid    [limit * 2][]*Cell
	Wrapped (int)
)

type Set[T comparable] = map[T]struct{}

type Cell struct {
	str.Builder
	*Grid
	Pair[int, string]
	X, Y  int `json:"x"`
	visit func(int, ...string) (ok bool, err error)
	in    <-chan int
	out   chan<- []byte
	both  chan (<-chan bool)
}

type Number interface {
	~int | ~float64 | Celsius
}

type Shape interface {
	error
	Area() float64
	Scale(x, y float64) (Shape, error)
}

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

func (p *Pair[K, V]) Swap(other *Pair[K, V]) {
	*p, *other = *other, *p
}

func (Celsius) Unit() string { return "°C" }

func linked(address uintptr) int

func Sum[T Number, S ~[]T](values S, more ...T) (total T) {
	for _, value := range append(values, more...) {
		total += value
	}
	return
}

func expressions(cell *Cell, shape any, rows [][]int) {
	a, b := -limit+^mask*3%2, !true || false && nil != cell
	a, b = (a-1)/2>>1, a <= 1 == (a >= 2)
	a <<= 1
	a &^= 2
	a++
	cell.X--
	_ = rows[a][0:1]
	_, _, _ = rows[:], rows[1:], rows[:1:2]
	_ = shape.(Shape).Area()
	_ = []byte(quoted)
	_ = Celsius(ratio)
	_ = (*Cell)(nil)
	_ = make([]int, 0, limit)
	_ = make(map[string]int)
	_ = make(chan int, 1)
	_ = &Cell{X: 1, Y: 2}
	_ = map[string][]Pair[int, string]{
		"one": {{1, "a"}, {Key: 2}},
	}
	_ = struct{ n int }{1}
	_ = str.Builder{}
	_ = func(n int) int { return n * n }(2)
	str.NewReplacer(
		"a", "b",
	).
		Replace(quoted)
}

func statements(jobs chan int, shape any) error {
	defer close(jobs)
	go func() {
		jobs <- 1
	}()

	if n := len(jobs); n > limit {
		return ErrFull
	} else if n < 0 {
		goto done
	} else {
		const local = 1
		type counter int
		var count counter
	}

outer:
	for i := 0; i < limit; i++ {
		for range 3 {
			continue outer
		}
		for i > 2 {
			break outer
		}
		for ; ; i-- {
			continue
		}
	}

	switch n := <-jobs; n % 3 {
	case 0, 1:
		// Both are small.
		fallthrough
	case 2:
	default:
		break
	}

	switch value := shape.(type) {
	case nil:
	case *Cell:
		value.Reset()
	default:
	}

	for {
		select {
		case n, ok := <-jobs:
			println(n, ok)
		case <-jobs:
		case jobs <- 2:
		default:
			{ ; }
		}
	}

done:
	return nil
}

type Pointer[P *struct{}] int
