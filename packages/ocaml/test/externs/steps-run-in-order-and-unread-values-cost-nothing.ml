let notes : string list ref = ref []

let note text =
  notes := text :: !notes;
  List.rev !notes
