package support

// Node is a Token, or a pointer to a struct that the grammar builds.
type Node interface {
	_node()
}

func (Token) _node() {}

// A _Holder is a tuple, or gives a name to a value that is no node.
type _Holder interface {
	_holder()
}

// Children gives the nearest nodes within a node, a slice or a tuple, in the order of its fields.
func Children(value any) []Node {
	var found []Node
	pending := _withParts(nil, reflect.ValueOf(value))
	for len(pending) > 0 {
		part := _pop(&pending)
		if node := _nodeOf(part); node != nil {
			found = append(found, node)
		} else {
			pending = _withParts(pending, part)
		}
	}
	return found
}

// Walk visits every node, parents first, at any depth. If visit returns false, it leaves out what is within that node.
func Walk(value any, visit func(Node) bool) {
	pending := []reflect.Value{reflect.ValueOf(value)}
	for len(pending) > 0 {
		part := _pop(&pending)
		if node := _nodeOf(part); node == nil || visit(node) {
			pending = _withParts(pending, part)
		}
	}
}

// _within looks through interfaces and optional values. What it gives is no pointer, and is not valid for nil.
func _within(value reflect.Value) reflect.Value {
	for value.Kind() == reflect.Interface || value.Kind() == reflect.Pointer {
		value = value.Elem()
	}
	return value
}

// _structOf gives a pointer to the struct, where it can, and nil for any other value.
func _structOf(value reflect.Value) any {
	if value = _within(value); value.Kind() != reflect.Struct {
		return nil
	}
	if value.CanAddr() {
		return value.Addr().Interface()
	}
	return value.Interface()
}

func _nodeOf(value reflect.Value) Node {
	node, _ := _structOf(value).(Node)
	if token, ok := node.(*Token); ok {
		return *token
	}
	return node
}

// _withParts adds the items or fields of the value, the first of them last.
func _withParts(pending []reflect.Value, value reflect.Value) []reflect.Value {
	value = _within(value)
	switch _structOf(value).(type) {
	case Token, *Token:
	case Node, _Holder:
		for at := value.NumField() - 1; at >= 0; at-- {
			if field := value.Field(at); field.CanInterface() {
				pending = append(pending, field)
			}
		}
	case nil:
		if value.Kind() == reflect.Slice {
			for at := value.Len() - 1; at >= 0; at-- {
				pending = append(pending, value.Index(at))
			}
		}
	}
	return pending
}
