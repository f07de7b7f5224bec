let push items item = items @ [ item ]
