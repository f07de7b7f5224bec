module Input = struct
  [@@@warning "-32"]

  let[@inline] unit_in_scan (p : parse_state) at = Char.code (String.unsafe_get p.text at)
  let[@inline] unit_at (p : parse_state) at = if at < p.length then unit_in_scan p at else -1
end
