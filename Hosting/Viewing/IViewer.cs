namespace Porch.Hosting;

/// <summary>Shows a board to a person. Once it is disposed it makes no more calls to the board.</summary>
internal interface IViewer : IAsyncDisposable
{
    /// <summary>Starts serving, and returns the address to open.</summary>
    /// <exception cref="PorchConfigurationException">The address or port that was asked for cannot be used.</exception>
    Task<Uri> StartAsync(IViewedBoard board, ViewerAccess access, CancellationToken cancellation);

    /// <summary>Shows another board at the same address, and lets go of the last.</summary>
    Task ShowAsync(IViewedBoard board);
}
