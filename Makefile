# Builds and installs XGo's C library. It needs GNU make, and installs the same files as CMakeLists.txt.

VERSION := 0.1.0
DESCRIPTION := XGo grammar for tree-sitter
NAME := tree-sitter-xgo

PREFIX ?= /usr/local
INCLUDEDIR ?= $(PREFIX)/include
LIBDIR ?= $(PREFIX)/lib
DATADIR ?= $(PREFIX)/share
PCLIBDIR ?= $(LIBDIR)/pkgconfig
QUERYDIR := $(DATADIR)/tree-sitter/queries/xgo

CFLAGS ?= -O2
TS ?= tree-sitter

ifeq ($(OS),Windows_NT)
$(error On Windows, build with CMake)
endif

# Objects stay out of src/, because the other packages ship that whole folder.
BUILD_DIR := build/make
OBJECTS := $(BUILD_DIR)/parser.o $(BUILD_DIR)/scanner.o
QUERIES := $(wildcard queries/*.scm)

ABI_VERSION := $(shell sed -n 's/^.define LANGUAGE_VERSION //p' src/parser.c)
SOVERSION := $(ABI_VERSION).$(firstword $(subst ., ,$(VERSION)))
STATIC := lib$(NAME).a
ifeq ($(shell uname),Darwin)
SHARED := lib$(NAME).$(SOVERSION).dylib
SHARED_LINK := lib$(NAME).dylib
SHARED_FLAGS := -dynamiclib -Wl,-install_name,@rpath/$(SHARED)
else
SHARED := lib$(NAME).so.$(SOVERSION)
SHARED_LINK := lib$(NAME).so
SHARED_FLAGS := -shared -Wl,-soname,$(SHARED)
endif

.PHONY: all install uninstall clean test
.DELETE_ON_ERROR:

all: $(BUILD_DIR)/$(STATIC) $(BUILD_DIR)/$(SHARED)

# The committed parser is compiled as it is, so the build does not need the tree-sitter CLI.
$(BUILD_DIR)/%.o: src/%.c $(wildcard src/tree_sitter/*.h)
	@mkdir -p $(@D)
	$(CC) -Isrc $(CPPFLAGS) -std=c11 -fPIC $(CFLAGS) -c $< -o $@

$(BUILD_DIR)/scanner.o: $(wildcard src/scanner/*.h)

$(BUILD_DIR)/$(STATIC): $(OBJECTS)
	$(AR) rcs $@ $^

$(BUILD_DIR)/$(SHARED): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) $^ $(LDLIBS) -o $@

# The pkg-config file is written here, because PREFIX may differ between `make` and `make install`.
install: all
	install -d '$(DESTDIR)$(INCLUDEDIR)/tree_sitter' '$(DESTDIR)$(LIBDIR)' '$(DESTDIR)$(PCLIBDIR)' '$(DESTDIR)$(QUERYDIR)'
	install -m 644 bindings/c/tree_sitter/$(NAME).h '$(DESTDIR)$(INCLUDEDIR)/tree_sitter'
	install -m 644 $(BUILD_DIR)/$(STATIC) '$(DESTDIR)$(LIBDIR)'
	install -m 755 $(BUILD_DIR)/$(SHARED) '$(DESTDIR)$(LIBDIR)'
	ln -sf $(SHARED) '$(DESTDIR)$(LIBDIR)/$(SHARED_LINK)'
	install -m 644 $(QUERIES) '$(DESTDIR)$(QUERYDIR)'
	sed -e 's|@CMAKE_INSTALL_PREFIX@|$(PREFIX)|' \
	    -e 's|^libdir=.*|libdir=$(LIBDIR)|' \
	    -e 's|^includedir=.*|includedir=$(INCLUDEDIR)|' \
	    -e 's|dir=$(PREFIX)/|dir=$${prefix}/|' \
	    -e 's|@PROJECT_DESCRIPTION@|$(DESCRIPTION)|' \
	    -e 's|@PROJECT_VERSION@|$(VERSION)|' \
	    bindings/c/$(NAME).pc.in >'$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'
	chmod 644 '$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'

uninstall:
	$(RM) '$(DESTDIR)$(INCLUDEDIR)/tree_sitter/$(NAME).h' '$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'
	$(RM) $(foreach file,$(STATIC) $(SHARED) $(SHARED_LINK),'$(DESTDIR)$(LIBDIR)/$(file)')
	$(RM) -r '$(DESTDIR)$(QUERYDIR)'

clean:
	$(RM) -r $(BUILD_DIR)

# Runs the corpus, highlight and tags tests of every grammar.
test:
	for folder in . grammars/*/; do (cd "$$folder" && $(TS) test) || exit; done
