namespace Porch.Drivers;

/// <summary>A kernel device is missing, forbidden or unfit. The message says which, and how to put that right.</summary>
internal sealed class KernelException(string message) : IOException(message);
