package design

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
)

func eachField(f *Field, path string, visit func(f *Field, path string)) {
	for _, child := range f.Fields {
		at := joinPath(path, child.Key)
		visit(child, at)
		if child.Item != nil {
			child, at = child.Item, ItemPath(at, 0)
		}
		eachField(child, at, visit)
	}
}

func TestFieldsAreWellDeclared(t *testing.T) {
	root, err := schema()
	if err != nil {
		t.Fatal(err)
	}
	eachField(root, "", func(f *Field, path string) {
		if f.Label == "" || f.Key != strings.ToLower(f.Key) || f.Item != nil && f.Item.Label == "" ||
			FieldAt(path) != f {
			t.Errorf("%s needs a lower-case key of its own, a label, and an item label if it is a list", path)
		}
		if f.Type == Quantity && f.Default != "" {
			if cause := f.set(f.Default, reflect.New(reflect.TypeFor[float64]()).Elem()); cause != "" {
				t.Errorf("the default of %s: %s", path, cause)
			}
		}
	})
}

func TestJSONSchemaFollowsTheFields(t *testing.T) {
	data, err := JSONSchema()
	var root jsonSchema
	if err != nil || json.Unmarshal(data, &root) != nil {
		t.Fatal(err)
	}
	spans := root.Properties["beam"].Properties["spans"].AnyOf[0]
	if !reflect.DeepEqual(root.Required, []string{"spanwise", "beam"}) || spans.MaxItems != 50 ||
		spans.Items.Type != "string" {
		t.Errorf("got required %v and spans %+v", root.Required, spans)
	}
}
