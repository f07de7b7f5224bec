(** The nearest nodes within a node, in the order of its fields. *)
val children : t -> t list

(** Visits the node and all within it, parents first, at any depth. It leaves out what is within a node for which
    [enter] is false. *)
val fold : ?enter:(t -> bool) -> ('a -> t -> 'a) -> 'a -> t -> 'a

(** As [fold], for effects. *)
val iter : ?enter:(t -> bool) -> (t -> unit) -> t -> unit
