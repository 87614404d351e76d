using System.Globalization;
using System.Runtime.InteropServices;
using Porch.Cli;

// Figures are quoted back as device-file settings, which take a decimal point.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return await PorchTool.RunAsync(args, Console.Out, Console.Error, stop.Token).ConfigureAwait(false);

// The first signal lets the panel be put to sleep. A second ends the process.
void Stop(PosixSignalContext context)
{
    context.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}
