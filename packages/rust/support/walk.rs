// Few programs look at every kind of node.
#![allow(dead_code)]
// The variants have the grammar's names, and every `match` has one form, however few of them hold nodes.
#![allow(clippy::upper_case_acronyms, clippy::enum_variant_names, clippy::single_match, clippy::collapsible_match)]
#![allow(clippy::manual_flatten, clippy::only_used_in_recursion, clippy::type_complexity)]

// Modules

/// Every node of a tree, parents first, at any depth.
pub fn walk(tree: &(impl Tree + ?Sized)) -> Walk<'_> {
    let mut pending = Vec::new();
    tree.add_nodes(&mut pending);
    pending.reverse();
    Walk { pending, last: None }
}

pub struct Walk<'a> {
    pending: Vec<Node<'a>>,
    last: Option<Node<'a>>,
}

impl Walk<'_> {
    /// Leaves out what is within the node that `next` gave last.
    pub fn skip_children(&mut self) {
        self.last = None;
    }
}

impl<'a> Iterator for Walk<'a> {
    type Item = Node<'a>;

    fn next(&mut self) -> Option<Node<'a>> {
        let start = self.pending.len();
        if let Some(parent) = self.last {
            parent.add_children(&mut self.pending);
        }
        self.pending[start..].reverse();
        self.last = self.pending.pop();
        self.last
    }
}

impl<'a> Node<'a> {
    /// The nearest nodes within this one, in the order of its fields.
    pub fn children(self) -> Vec<Node<'a>> {
        let mut nodes = Vec::new();
        self.add_children(&mut nodes);
        nodes
    }
}

/// A node, or something that holds nodes.
pub trait Tree {
    /// Adds the node itself, or else the nearest ones within it.
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>);
}

impl Tree for grammar::Token {
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>) {
        nodes.push(Node::Token(self));
    }
}

impl<T: Tree> Tree for [T] {
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>) {
        self.iter().for_each(|item| item.add_nodes(nodes));
    }
}

impl<T: Tree> Tree for Vec<T> {
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>) {
        self.as_slice().add_nodes(nodes);
    }
}

impl<T: Tree> Tree for Option<T> {
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>) {
        self.iter().for_each(|item| item.add_nodes(nodes));
    }
}

impl<T: Tree> Tree for Box<T> {
    fn add_nodes<'a>(&'a self, nodes: &mut Vec<Node<'a>>) {
        T::add_nodes(self, nodes);
    }
}
