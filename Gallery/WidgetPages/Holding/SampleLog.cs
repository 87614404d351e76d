using System.Collections;

namespace Porch.Gallery;

/// <summary>Samples that are worked out when they are asked for, as rows might be read from a file.</summary>
internal sealed class SampleLog(int count) : IReadOnlyList<Sample>
{
    public int Count => count;

    public Sample this[int index] => new(index + 1, 9 + (3.5 * Math.Sin(index * 0.45)));

    public IEnumerator<Sample> GetEnumerator() => Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
