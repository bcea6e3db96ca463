// Package lending keeps the books of a small library. It is the benchmark's sample of Go, and is never run.
package lending

import (
	"errors"
	"fmt"
	"io"
	"sort"
	"strings"
	"sync"
	"time"
)

// State says where a copy of a book is.
type State uint8

const (
	OnShelf State = iota
	Lent
	Lost
)

const loanPeriod = 21 * 24 * time.Hour

var ErrNoCopy = errors.New("lending: no copy is on the shelf")

var stateNames = map[State]string{
	OnShelf: "on the shelf",
	Lent:    "lent",
	Lost:    "lost",
}

// A Copy is one physical book.
type Copy struct {
	Title   string    `json:"title"`
	Authors []string  `json:"authors,omitempty"`
	Due     time.Time `json:"due"`
	State   State
	reader  *Reader
}

type Reader struct {
	Name  string
	Fines int64 // in cents
	inbox chan<- string
}

// A Clock lets tests choose the day.
type Clock interface {
	Now() time.Time
}

type Library struct {
	mu      sync.Mutex
	clock   Clock
	shelves map[string][]*Copy
}

func New(clock Clock, copies ...*Copy) *Library {
	l := &Library{clock: clock, shelves: make(map[string][]*Copy, len(copies))}
	for _, c := range copies {
		key := strings.ToLower(c.Title)
		l.shelves[key] = append(l.shelves[key], c)
	}
	return l
}

// Lend hands the first free copy of a title to a reader.
//
// A reader who owes more than ten in fines gets nothing.
func (l *Library) Lend(title string, r *Reader) (*Copy, error) {
	if r == nil || r.Fines > 10_00 {
		return nil, fmt.Errorf("lending: cannot lend %q to %v", title, r)
	}
	l.mu.Lock()
	defer l.mu.Unlock()

	copies, ok := l.shelves[strings.ToLower(title)]
	if !ok {
		return nil, ErrNoCopy
	}
	for i := 0; i < len(copies); i++ {
		if copies[i].State != OnShelf {
			continue
		}
		copies[i].State, copies[i].reader = Lent, r
		copies[i].Due = l.clock.Now().Add(loanPeriod)
		return copies[i], nil
	}
	return nil, ErrNoCopy
}

func fine(late time.Duration) int64 {
	switch days := int64(late.Hours() / 24); {
	case days <= 0:
		return 0
	case days < 7:
		return days * 20
	default:
		return 140 + (days-7)*50
	}
}

// Remind tells each late reader, without waiting for those who do not listen.
func (l *Library) Remind(done <-chan struct{}) (sent int) {
	for _, c := range filter(l.all(), func(c *Copy) bool { return c.State == Lent }) {
		owed := fine(l.clock.Now().Sub(c.Due))
		select {
		case c.reader.inbox <- fmt.Sprintf("%s is late: %d.%02d\n", c.Title, owed/100, owed%100):
			sent++
		case <-done:
			return
		default:
		}
	}
	return sent
}

func filter[T any](items []T, keep func(T) bool) []T {
	kept := items[:0]
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (l *Library) all() (copies []*Copy) {
	for _, shelf := range l.shelves {
		copies = append(copies, shelf...)
	}
	sort.Slice(copies, func(i, j int) bool {
		return copies[i].Title < copies[j].Title
	})
	return copies
}

var columns = []struct {
	heading string
	width   int
}{
	{"Title", 40},
	{"Authors", 0x20},
	{"State", 12},
}

func describe(w io.Writer, value any) error {
	var line []byte
	switch v := value.(type) {
	case *Copy:
		line = fmt.Appendf(line, "%-*s %s", columns[0].width, v.Title, stateNames[v.State])
	case string, fmt.Stringer:
		line = []byte(fmt.Sprint(v))
	}
	if _, err := w.Write(append(line, '\n')); err != nil {
		return fmt.Errorf("lending: %w", err)
	}
	return nil
}
