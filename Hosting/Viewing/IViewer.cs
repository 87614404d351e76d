namespace Porch.Hosting;

/// <summary>Shows a virtual board to a person. Once it is disposed it makes no more calls to the board.</summary>
internal interface IViewer : IAsyncDisposable
{
    /// <summary>Starts serving, and returns the address to open.</summary>
    /// <param name="board">What to show.</param>
    /// <param name="port">The port asked for; 0 for any free one; null for the usual one, or any when that is taken.</param>
    /// <param name="cancellation">Gives up starting.</param>
    /// <exception cref="PorchConfigurationException">The port that was asked for cannot be used.</exception>
    Task<Uri> StartAsync(IViewedBoard board, int? port, CancellationToken cancellation);
}
