let rec depth (nest : Grammar_types.nest) = 1 + List.fold_left max 0 (List.map depth nest.value)
