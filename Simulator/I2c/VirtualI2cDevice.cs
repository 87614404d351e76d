using System.Device.I2c;

namespace Porch.Simulator;

/// <summary>An open i2c-dev node. Each call is one transaction, and throws as Linux does when no chip acknowledges.</summary>
internal sealed class VirtualI2cDevice(
    Timeline timeline, I2cConnectionSettings settings, CapacitiveWiring? wiring, Ft6336Chip? chip)
    : I2cDevice
{
    private const int ClocksPerByte = 9;

    private bool _disposed;

    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Transact(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ArgumentOutOfRangeException.ThrowIfZero(readBuffer.Length);
        Transact(writeBuffer, readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        _disposed = true;
        base.Dispose(disposing);
    }

    private void Transact(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        long end;
        using (timeline.Enter())
        {
            if (chip is null || settings.BusId != wiring!.I2cBus || !chip.Acknowledges(settings.DeviceAddress, timeline.Now))
            {
                throw new IOException($"No chip acknowledges address {settings.DeviceAddress:X2}h on I2C bus {settings.BusId}.");
            }

            chip.Failures?.ThrowIfDue();
            chip.Write(writeBuffer, timeline.Now);
            chip.Read(readBuffer);
            var addresses = Math.Sign(writeBuffer.Length) + Math.Sign(readBuffer.Length);
            var bytes = addresses + writeBuffer.Length + readBuffer.Length;
            end = timeline.Now + (bytes * ClocksPerByte * Duration.Second / wiring.I2cHz);
        }

        timeline.Clock.SleepUntil(end);
    }
}
