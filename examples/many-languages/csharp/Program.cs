System.Console.WriteLine(CalcParser.Parse(System.Console.In.ReadToEnd()));
