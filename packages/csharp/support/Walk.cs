// The generator copies the members of this class, and makes each of the grammar's records an INode.
public static partial class GrammarParser
{
    /// <summary>A record of the grammar, or a token.</summary>
    public interface INode
    {
        internal object?[] Parts { get; }
    }

    /// <summary>
    /// Every node within a node, a list or a tuple, parents first, at any depth. It leaves out what is within a node
    /// for which <paramref name="enters"/> is false.
    /// </summary>
    public static IEnumerable<INode> Walk(object? value, Func<INode, bool>? enters = null)
    {
        var pending = new Stack<object?>([value]);
        while (pending.TryPop(out object? next))
        {
            if (next is INode node)
            {
                yield return node;
                if (enters?.Invoke(node) == false) continue;
            }
            object?[] parts = PartsOf(next);
            for (int at = parts.Length - 1; at >= 0; at--) pending.Push(parts[at]);
        }

        static object?[] PartsOf(object? whole)
        {
            if (whole is INode node) return node.Parts;
            if (whole is IWrapper wrapper) return [wrapper.Held];
            var parts = new List<object?>();
            if (whole is System.Runtime.CompilerServices.ITuple tuple)
                for (int at = 0; at < tuple.Length; at++) parts.Add(tuple[at]);
            else if (whole is System.Collections.IEnumerable items and not string)
                foreach (object? item in items) parts.Add(item);
            return parts.ToArray();
        }
    }

    /// <summary>The nearest nodes within a node, a list or a tuple, in the order of its fields.</summary>
    public static IEnumerable<INode> Children(object? value) => Walk(value is INode node ? node.Parts : value, static _ => false);

    partial record Token : INode
    {
        object?[] INode.Parts => [];
    }
}
