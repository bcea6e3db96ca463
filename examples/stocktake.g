#!/usr/bin/env gentee
# title = Stocktake
###
  about = Prices the shelves of a small shop and reports what runs low.
###

const {
    SHOP = "Corner Pantry"
    TAX = 0.075
}

// Flags that an article can have.
pub const 1 << IOTA {
    FRESH FRAGILE
    IMPORTED
}

struct article {
    str name
    int count
    float price
    int flags
}

fn filter(article) bool

func isLow(article item) bool : return item.count < 5

// Rounds to cents, with tax unless the caller says otherwise.
func worth(article item) float {
    bool ? taxed = true
    float net = item.price * item.count
    return Round(?(taxed, net * (1.0 + TAX), net), 2)
}

func names(arr.article shelf, filter keep) arr {
    arr found
    for item in shelf {
        if keep(item) : found += item.name
    }
    return found
}

func total(float amounts...) float {
    float sum
    for amount in amounts : sum += amount
    return sum
}

run stocktake str {
    arr.article shelf = {
        {name: "Plums", count: 3, price: 0.4, flags: FRESH}
        {name: `Crème "brûlée"`, count: 12, price: 2.5e0, flags: FRESH | FRAGILE}
        {name: "Tea", count: 0x20, price: 3., flags: IMPORTED}
    }
    map.int aisles = : "fruit": 1, "drinks": 4

    local label(int flags) str {
        switch flags
        case FRESH, FRESH | FRAGILE : return "keep cool"
        case IMPORTED {
            return "aisle \{aisles["drinks"]}"
        }
        default : shop #= SHOP
        return #shop
    }

    float value
    for item, row in shelf {
        value += item.worth(taxed: item.flags & IMPORTED != 0)
        Println("\{row + 1}.\t\{item.name.Upper()}", '-', label(item.flags))
    }

    thread clock = go (owner: SHOP) {
        greeting #= `Hello from %{owner}, ${USER}`
    }
    wait(clock)

    int attempts
    try {
        $ echo Counted %{*shelf} articles in ${PWD}
    } catch problem {
        if ++attempts < 3 : retry
        elif $DEBUG? : Println(ErrText(problem))
        recover
    }

    /* `|` strips the indentation of a text, and `##` fills in the context. */
    return ##|`#greeting#
               Worth: %{total(value, 9.99)}
               Low: %{Join(names(shelf, &isLow.filter), ", ")}`
}
