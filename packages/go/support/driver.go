package support

// The engine's offsets have 30 bits.
const _longestInput = 1<<30 - 2

var _errTooLong = errors.New("an input must be shorter than 1 GiB")

func _run[T any](enter func(*_Parser) T, text string, given *ParseOptions) (value T, err error) {
	var options ParseOptions
	if given != nil {
		options = *given
	}
	if options.MaxDepth <= 0 {
		options.MaxDepth = DefaultMaxDepth
	}
	var source *string
	if options.Source != "" {
		source = &options.Source
	}
	if len(text) > _longestInput {
		return value, _errTooLong
	}
	if !utf8.ValidString(text) {
		return value, _errorOf(_reportOfInvalidText(_validPrefixOf(text), source))
	}
	engine := _takeEngine()
	// A second pass might not repeat what the externs did with the caller's context.
	for listens := options.Context != nil; ; listens = true {
		context := options.Context
		if context == nil {
			context = new(_Context)
		}
		p := _newParser(text, context, options.Partial, options.MaxDepth, listens, engine)
		matched, failure, panicked := _pass(enter, p)
		if panicked != nil {
			// The engine may be half way through a change, so it is not kept.
			return value, panicked
		}
		if failure == nil {
			_keepEngine(engine)
			if options.End != nil {
				*options.End = p.matchEnd
			}
			return matched, nil
		}
		if report := p.conclude(failure, source); report != nil {
			_keepEngine(engine)
			return value, _errorOf(report)
		}
	}
}

func _pass[T any](enter func(*_Parser) T, p *_Parser) (value T, failure *_Failure, panicked *PanicError) {
	// Under older settings of GODEBUG, only this tells a panic with nil from a return.
	hasReturned := false
	defer func() {
		if hasReturned {
			return
		}
		cause := recover()
		if failure, _ = cause.(*_Failure); failure == nil {
			panicked = &PanicError{Value: cause, Stack: debug.Stack()}
		}
	}()
	value = enter(p)
	hasReturned = true
	return value, nil, nil
}

func _validPrefixOf(text string) string {
	for at, point := range text {
		if point == utf8.RuneError && !strings.HasPrefix(text[at:], "\ufffd") {
			return text[:at]
		}
	}
	return text
}

func _errorOf(report *_Report) *ParseError {
	err := &ParseError{
		Code:     ErrorCode(report.code),
		Message:  report.message,
		Offset:   report.offset,
		Line:     report.line,
		Column:   report.column,
		Expected: slices.Clone(report.expected.items),
		Excerpt:  report.excerpt,
	}
	if report.found != nil {
		err.Found = *report.found
	}
	if report.label != nil {
		err.Label = *report.label
	}
	if mark := report.unclosed; mark != nil {
		err.Unclosed = &OpenMark{Text: mark.text, Offset: mark.offset, Line: mark.line, Column: mark.column}
	}
	return err
}

// A sync.Pool would drop what the engines have learnt at each collection.
var _idle struct {
	sync.Mutex
	engines []*_Engine
}

const _mostIdleEngines = 64

func _takeEngine() *_Engine {
	_idle.Lock()
	if len(_idle.engines) == 0 {
		_idle.Unlock()
		return _newEngine()
	}
	defer _idle.Unlock()
	return _pop(&_idle.engines)
}

func _keepEngine(engine *_Engine) {
	_idle.Lock()
	defer _idle.Unlock()
	if len(_idle.engines) < _mostIdleEngines {
		_idle.engines = append(_idle.engines, engine)
	}
}

func (p *_Parser) unitAt(at int) int {
	if uint(at) < uint(len(p.text)) {
		return int(p.text[at])
	}
	return -1
}

func (p *_Parser) pointAt(at int) int {
	if at >= len(p.text) {
		return -1
	}
	if unit := p.text[at]; unit < utf8.RuneSelf {
		return int(unit)
	}
	return _pointOf(p.text, at)
}

func (p *_Parser) startsWith(text string, at int) bool {
	return at+len(text) <= len(p.text) && p.text[at:at+len(text)] == text
}

func (p *_Parser) slice(from, to int) string {
	if from >= to {
		return ""
	}
	return p.text[from:to]
}

func _pointOf(text string, at int) int {
	point, _ := utf8.DecodeRuneInString(text[at:])
	return int(point)
}

func _indexFrom(text, part string, from int) int {
	if at := strings.Index(text[from:], part); at >= 0 {
		return from + at
	}
	return -1
}

func _decimal(number int) string {
	return strconv.Itoa(number)
}

func _infinity(sign int) float64 {
	return math.Inf(sign)
}

// A _Result is a value or no match, for the types that cannot use nil for that.
type _Result[T any] struct {
	value T
	ok    bool
}

func _match[T any](value T) _Result[T] {
	return _Result[T]{value, true}
}

type _RuleResult[R any] struct {
	value R

	at, end, recordedFrom, scope, contentFrom, contentTo int
}

func _noResult[R any]() _RuleResult[R] {
	return _RuleResult[R]{at: -1, end: -1, contentFrom: -1, contentTo: -1}
}

type _CheckResult struct {
	holds bool
	err   error
}

func _checked(holds bool, err error) _CheckResult {
	return _CheckResult{holds, err}
}

type _ExternResult[T any] struct {
	value T
	end   int
	err   error
}

func _scanned[T any](value T, end int, err error) _ExternResult[T] {
	return _ExternResult[T]{value, end, err}
}

// A _Vector is a slice whose holders all see it grow.
type _Vector[T any] struct {
	items []T
}

func _vectorOf[T any](items []T) *_Vector[T] {
	return &_Vector[T]{items}
}

func (v *_Vector[T]) push(item T) {
	v.items = append(v.items, item)
}

func _pop[S ~[]T, T any](items *S) T {
	var zero T
	last := len(*items) - 1
	item := (*items)[last]
	(*items)[last] = zero
	*items = (*items)[:last]
	return item
}

func _fill[T any](items []T, value T) {
	for at := range items {
		items[at] = value
	}
}

func _pointerTo[T any](value T) *T {
	return &value
}

// A _CharSet has the first code point of each range, and the one after its last.
type _CharSet struct {
	low    [256]bool
	bounds []int
}

func _newCharSet(bounds []int) _CharSet {
	set := _CharSet{bounds: bounds}
	for point := range set.low {
		set.low[point] = set.search(point)
	}
	return set
}

func (s *_CharSet) has(point int) bool {
	if uint(point) < 256 {
		return s.low[point]
	}
	return s.search(point)
}

func (s *_CharSet) search(point int) bool {
	count, _ := slices.BinarySearch(s.bounds, point+1)
	return count%2 == 1
}
