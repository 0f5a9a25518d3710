package runtime

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"time"

	"fnd/lang"
)

// Complete returns the word that ends an unfinished text, and what that word could become:
// names, arguments, members or choices, sorted. Each ends with what must follow it.
func (r *Run) Complete(text string) (word string, options []string) {
	word = lastMatch(`[\pL\d_]*$`, text)[0]
	before := strings.TrimSuffix(text, word)
	for _, option := range r.candidates(before) {
		if strings.HasPrefix(option, word) {
			options = append(options, option)
		}
	}
	slices.Sort(options)
	return word, slices.Compact(options)
}

func lastMatch(pattern, text string) []string {
	return regexp.MustCompile(pattern).FindStringSubmatch(text)
}

func suffixed(words []string, suffix string) []string {
	all := make([]string, len(words))
	for i, word := range words {
		all[i] = word + suffix
	}
	return all
}

// spelt returns built-ins' names with the bracket or space that follows them.
func (g *Registry) spelt(role role, owner string) []string {
	names := slices.Clone(g.names(role, owner))
	for i, name := range names {
		if b := g.index[address{role, owner, name}]; b.isCommand() {
			names[i] += " "
		} else if !b.Property {
			names[i] += "("
		}
	}
	return names
}

func (r *Run) candidates(before string) []string {
	g := r.registry
	if m := lastMatch(`([\pL_][\pL\d_]*(?:\.[\pL_][\pL\d_]*|\[\d+\]|\((?:"[^"{]*"|[, ])*\))*)\.$`, before); m != nil {
		return r.membersOf(m[1])
	}
	kind, statement, callee := surroundings(before)
	switch strings.TrimSpace(statement) {
	case "":
		return slices.Concat(g.spelt(command, kind), suffixed(lang.Keywords(), " "), r.scope.names(), g.spelt(global, ""))
	case "define":
		return suffixed(g.kinds(), " ")
	case "help":
		return g.HelpNames()
	}
	if lastMatch(`\bsolve\s+$`, statement) != nil {
		return append(r.scope.names(), "method ")
	}
	var params []Param
	if f, ok := r.scope.function(callee).(*function); ok {
		params = f.params
	} else if b := g.callable(kind, callee); b != nil {
		params = b.Params
	} else if b := g.index[address{solver, "", "method"}]; b != nil && callee == "solve" {
		params = b.Params[1:]
	}
	if strings.Count(statement, `"`)%2 == 1 {
		var words []string
		key := lastMatch(`([\pL\d_]+)\s*=\s*"$`, statement)
		for _, p := range params {
			if key == nil || key[1] == p.Name {
				words = append(words, choices(p.Takes)...)
			}
		}
		return suffixed(words, `"`)
	}
	names := slices.Concat(r.scope.names(), g.spelt(global, ""), []string{"solve "})
	if strings.HasSuffix(strings.TrimSpace(statement), ",") || lastMatch(`(^\s*[\pL\d_]+\s+|\(\s*)$`, statement) != nil {
		names = append(names, suffixed(paramNames(params), " = ")...)
	}
	return names
}

// surroundings finds, at the end of a text, the kind being defined, the statement so far and
// the name of the function or command whose arguments are being written.
func surroundings(text string) (kind, statement, callee string) {
	var kinds, callees []string
	start, quoted := 0, false
	for i, r := range text {
		if quoted = quoted != (r == '"') && r != '\n'; quoted {
			continue
		}
		switch r {
		case '(', '[':
			callees = append(callees, lastMatch(`[\pL\d_]*$`, text[start:i])[0])
		case ')', ']':
			callees = callees[:max(0, len(callees)-1)]
		case '{':
			if m := lastMatch(`^\s*define\s+(\S+)`, text[start:i]); m != nil {
				kind = m[1]
			}
			kinds, start = append(kinds, kind), i+1
		case '}':
			if kinds, kind, start = kinds[:max(0, len(kinds)-1)], "", i+1; len(kinds) > 0 {
				kind = kinds[len(kinds)-1]
			}
		case ';', '\n':
			if len(callees) == 0 && !strings.HasSuffix(strings.TrimSpace(text[start:i]), ",") {
				start = i + 1
			}
		}
	}
	switch statement = text[start:]; {
	case len(callees) > 0:
		callee = callees[len(callees)-1]
	case lastMatch(`\bsolve\s`, statement) != nil:
		callee = "solve"
	default:
		callee = lastMatch(`^\s*([\pL\d_]*)`, statement)[1]
	}
	return kind, statement, callee
}

// membersOf lists the members of a chain of names and items. It calls no function of the script.
func (r *Run) membersOf(chain string) []string {
	if r.scope.function(lastMatch(`^[\pL\d_]*`, chain)[0]) != nil || lastMatch(`^[\pL\d_]*\(`, chain) != nil {
		return nil
	}
	e, err := lang.ParseValue(lang.NewSource("", chain))
	if err != nil {
		return nil
	}
	// The last input's context has ended, and a member may need computing.
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer func(own context.Context) { cancel(); r.ctx = own }(r.ctx)
	r.ctx = ctx
	v, err := r.eval(e)
	if err != nil {
		return nil
	}
	names := r.registry.spelt(member, v.Type())
	if open, ok := v.(Open); ok {
		names = append(names, open.MemberNames()...)
	}
	return names
}
