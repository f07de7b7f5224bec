module Add = struct
  [@@@warning "-32"]

  let list add items rest = List.fold_left (fun rest item -> add item rest) rest (List.rev items)
  let option add item rest = match item with None -> rest | Some item -> add item rest
end

(* The grammar's functions. *)

let fold ?(enter = fun _ -> true) visit initial (root : t) =
  let rec loop result = function
    | [] -> result
    | node :: pending ->
      let result = visit result node in
      loop result (if enter node then add_children node pending else pending)
  in
  loop initial [ root ]

let iter ?enter visit root = fold ?enter (fun () node -> visit node) () root
let children node = add_children node []
