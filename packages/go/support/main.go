package support

func main() {
	os.Exit(_parseFiles(os.Args[1:], os.Stdout, os.Stderr))
}

// _parseFiles parses each file, or else standard input, and gives the exit code.
func _parseFiles(args []string, stdout, stderr io.Writer) (status int) {
	paths := slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "--partial" })
	isPartial := len(paths) < len(args)
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	for _, path := range paths {
		err := _parseFile(path, isPartial, stdout)
		if err == nil {
			continue
		}
		status = 1
		switch err := err.(type) {
		case *ParseError:
			message := strings.Replace(err.Message, "the `partial` option", "--partial", 1)
			fmt.Fprintf(stderr, "%s\n%s\n", message, err.Excerpt)
		case *os.PathError:
			fmt.Fprintf(stderr, "%s: error: %v\n", path, err.Err)
		default:
			fmt.Fprintf(stderr, "%s: error: %v\n", path, err)
		}
	}
	return status
}

func _parseFile(path string, isPartial bool, stdout io.Writer) (err error) {
	var data []byte
	options := ParseOptions{Source: path, Partial: isPartial, MaxDepth: 100000}
	if path == "-" {
		options.Source = "<stdin>"
		data, err = io.ReadAll(os.Stdin)
	} else {
		data, err = os.ReadFile(path)
	}
	if err != nil {
		return err
	}
	value, err := Parse(string(data), &options)
	if err != nil {
		return err
	}
	_, err = io.WriteString(stdout, _jsonOf(value)+"\n")
	return err
}

// A _Shape has the names that the grammar gives a struct and its fields.
type _Shape struct {
	// The brackets, or nothing if the struct stands for its one field.
	open, close string
	keys        []string
}

// A _Piece of JSON is some text, and then a value if that is valid.
type _Piece struct {
	text  string
	value reflect.Value
}

// _jsonOf does not recurse, since trees can be deeper than the stack.
func _jsonOf(root any) string {
	var out strings.Builder
	pending := []_Piece{{value: reflect.ValueOf(&root)}}
	for len(pending) > 0 {
		piece := _pop(&pending)
		out.WriteString(piece.text)
		if piece.value.IsValid() {
			from := len(pending)
			pending = _withPieces(pending, piece.value)
			slices.Reverse(pending[from:])
		}
	}
	return out.String()
}

func _withPieces(pieces []_Piece, value reflect.Value) []_Piece {
	for value.Kind() == reflect.Interface || value.Kind() == reflect.Pointer {
		value = value.Elem()
	}
	var shape _Shape
	var parts []reflect.Value
	switch value.Kind() {
	case reflect.Slice, reflect.Array:
		shape = _Shape{open: "[", close: "]"}
		for at := 0; at < value.Len(); at++ {
			parts = append(parts, value.Index(at))
		}
	case reflect.Map:
		shape = _Shape{open: "{", close: "}"}
		keys := value.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
		for _, key := range keys {
			shape.keys, parts = append(shape.keys, fmt.Sprint(key)), append(parts, value.MapIndex(key))
		}
	case reflect.Struct:
		shape, parts = _fieldsOf(value)
	default:
		return append(pieces, _Piece{text: _scalarOf(value)})
	}
	pieces = append(pieces, _Piece{text: shape.open})
	for at, part := range parts {
		text := ""
		// A tag is within the opening bracket.
		if at > 0 || len(shape.open) > 1 {
			text = ","
		}
		if shape.keys != nil {
			text += _quoteJson(shape.keys[at]) + ":"
		}
		pieces = append(pieces, _Piece{text, part})
	}
	return append(pieces, _Piece{text: shape.close})
}

func _fieldsOf(value reflect.Value) (_Shape, []reflect.Value) {
	owner := value.Type()
	name, _, _ := strings.Cut(owner.Name(), "[")
	shape, isKnown := _shapes[name]
	if isKnown = isKnown && owner.PkgPath() == reflect.TypeOf(shape).PkgPath(); !isKnown {
		shape = _Shape{open: "{", close: "}"}
	}
	var parts []reflect.Value
	for at := 0; at < value.NumField(); at++ {
		if isKnown {
			parts = append(parts, value.Field(at))
		} else if field := owner.Field(at); field.IsExported() {
			_, width := utf8.DecodeRuneInString(field.Name)
			shape.keys = append(shape.keys, strings.ToLower(field.Name[:width])+field.Name[width:])
			parts = append(parts, value.Field(at))
		}
	}
	return shape, parts
}

func _scalarOf(value reflect.Value) string {
	switch {
	case value.Kind() == reflect.String:
		return _quoteJson(strings.ToValidUTF8(value.String(), "\ufffd"))
	case value.CanFloat() && value.Float() == 0:
		return "0"
	case value.Kind() == reflect.Bool, value.CanInt(), value.CanUint(), value.CanFloat():
		// JSON has no infinities.
		if text, err := json.Marshal(value.Interface()); err == nil {
			return string(text)
		}
	}
	return "null"
}
