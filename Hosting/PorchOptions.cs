using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Porch.Hosting;

/// <summary>Where an app's log and metrics go.</summary>
public sealed record PorchOptions
{
    /// <summary>Takes the log, under the category <c>Porch</c>. If null, it goes to standard error.</summary>
    public ILoggerFactory? LoggerFactory { get; init; }

    /// <summary>Makes the meter named <c>Porch</c>. If null, the app makes its own.</summary>
    public IMeterFactory? MeterFactory { get; init; }
}
