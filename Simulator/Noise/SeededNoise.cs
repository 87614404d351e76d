namespace Porch.Simulator;

/// <summary>A SplitMix64 sequence: quick, and the same on every runtime. Each use of a seed takes its own stream.</summary>
internal sealed class SeededNoise(int seed, NoiseStream stream)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;
    private ulong _state = Mix((uint)seed | ((ulong)stream << 32));

    /// <summary>Spreads every bit of <paramref name="value"/> over the result, one to one.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public ulong NextBits() => Mix(_state += GoldenGamma);

    /// <summary>Uniform from 0 up to, but not including, 1.</summary>
    public double NextShare() => (NextBits() >> 11) / (double)(1UL << 53);

    /// <summary>Normal, with mean 0 and deviation 1.</summary>
    public double NextGaussian() => Math.Sqrt(-2 * Math.Log(1 - NextShare())) * Math.Cos(Math.Tau * NextShare());
}
