namespace Porch.Drivers;

/// <summary>The ways to drive the lines of an 8080 bus, fastest first.</summary>
internal enum ParallelPortKind
{
    /// <summary>The set and clear registers of a Raspberry Pi 0 to 4.</summary>
    Registers,

    /// <summary>One request for all the lines, from the GPIO character device.</summary>
    Lines,

    /// <summary>One pin at a time, through any GPIO driver.</summary>
    Pins,
}
