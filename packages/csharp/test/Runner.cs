using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using System.Threading;

// Runs the program of each job in this one process. Standard input has their namespaces and inputs, as JSON.
internal static class Runner
{
    private static void Main()
    {
        // No result may depend on it.
        CultureInfo.DefaultThreadCurrentCulture = new("") { NumberFormat = new() { NegativeSign = "~", NumberDecimalSeparator = "," } };
        var jobs = JsonSerializer.Deserialize<Dictionary<string, string[]>>(Console.OpenStandardInput())!;
        object[] outputs = [];
        var thread = new Thread(() => outputs = [.. jobs.Select(job => Run(job.Key, job.Value))], 256 << 20);
        thread.Start();
        thread.Join();
        Console.Write(JsonSerializer.Serialize(new { outputs, probes = Api.Probe.All() }, new JsonSerializerOptions(JsonSerializerDefaults.Web)));
    }

    private static object Run(string name, string[] inputs)
    {
        var (stdout, stderr) = (new StringWriter(), new StringWriter());
        var run = Type.GetType($"{name}.TestProgram")!.GetMethod("Run", BindingFlags.Static | BindingFlags.NonPublic)!;
        try
        {
            if (inputs.Length > 0) run.Invoke(null, [inputs, stdout, stderr]);
        }
        catch (TargetInvocationException error)
        {
            stderr.Write(error.InnerException);
        }
        return new { stdout = $"{stdout}", stderr = $"{stderr}" };
    }
}
