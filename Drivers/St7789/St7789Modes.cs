using static Porch.Drivers.St7789Datasheet;

namespace Porch.Drivers;

/// <summary>Every register that the driver sets, and what it should hold. Each setter sends its own change.</summary>
internal sealed class St7789Modes(IDisplayBus bus, St7789Settings settings)
{
    private bool _isIdle;
    private (int First, int Last)? _partialRows;
    private GammaCurve _gamma;
    private byte _brightness = byte.MaxValue;
    private (AdaptiveBrightness Mode, byte Least) _adaptive;
    private bool _drivesBacklight;

    /// <summary>FRCTRL2's RTNA field.</summary>
    public byte LineSetting { get; } = settings.RefreshHz is { } hertz ? LineSettingFor(hertz) : DefaultLineSetting;

    public bool IsPartial => _partialRows is not null;

    // Reversing the scan along with the row addresses keeps address order and scan order the same.
    private byte AccessControl => (byte)(
        (settings.Module.IsBgr ? BgrOrder : 0)
        | (settings.Module.IsMirroredX ? MirrorColumns : 0)
        | (settings.Module.IsMirroredY ? MirrorRows | ScanBottomUp : 0));

    /// <summary>Sends what a reset leaves wrong.</summary>
    public void SendSetUp()
    {
        SendFixedModes();
        SendPartialRows();
        if (settings.RefreshHz is not null)
        {
            bus.Send(St7789Command.FrameRate, LineSetting);
        }
    }

    public void SendPartialRows() => SetPartialRows(_partialRows);

    /// <summary>
    /// Sends the set-up and all that an app may have changed since, but for <see cref="SendPartialRows"/>. No register is
    /// given, even for a moment, another value than it should hold.
    /// </summary>
    public void SendAgain()
    {
        SendFixedModes();
        bus.Send(St7789Command.FrameRate, LineSetting);
        SetIdle(_isIdle);
        SetGamma(_gamma);
        if (_drivesBacklight)
        {
            SendBrightness();
        }
    }

    public void SetIdle(bool isIdle)
    {
        _isIdle = isIdle;
        bus.Send(isIdle ? St7789Command.IdleOn : St7789Command.IdleOff);
    }

    /// <summary>Shows only these rows of memory, or all of them. Either ends scrolling.</summary>
    public void SetPartialRows((int First, int Last)? rows)
    {
        _partialRows = rows;
        if (rows is var (first, last))
        {
            bus.SendWords(St7789Command.PartialArea, first, last);
        }

        bus.Send(rows is null ? St7789Command.NormalMode : St7789Command.PartialMode);
    }

    public void SetGamma(GammaCurve curve)
    {
        _gamma = curve;
        // GAMSET names a curve by one bit, and the status by that bit's number, which is the enum's value.
        bus.Send(St7789Command.GammaSet, (byte)(1 << (int)curve));
    }

    /// <summary>Sets the duty cycle of the controller's own backlight output, from 0 to 1.</summary>
    public void SetBrightness(double brightness)
    {
        _brightness = (byte)Math.Ceiling(brightness * byte.MaxValue);
        SendBrightness();
    }

    public void SetAdaptiveBrightness(AdaptiveBrightness mode, double least)
    {
        _adaptive = (mode, (byte)Math.Ceiling(least * byte.MaxValue));
        SendBrightness();
    }

    private void SendFixedModes()
    {
        for (int i = 0; i < settings.Module.VendorValues.Count; i++)
        {
            var (command, parameters) = settings.Module.VendorValues[i];
            bus.Send(command, command == St7789Command.FrameRate ? [LineSetting] : parameters.AsSpan());
        }

        bus.Send(St7789Command.PixelFormat, (byte)settings.Format);
        bus.Send(St7789Command.MemoryControl, settings.UsesRgbBus ? RgbBusMemory : CommandBusMemory, RepeatTopBit);
        if (settings.UsesRgbBus)
        {
            bus.Send(St7789Command.RgbControl, DataEnableMode, RgbBackPorchLines, RgbBackPorchClocks);
        }

        bus.Send(St7789Command.MemoryAccessControl, AccessControl);
        bus.Send(settings.Module.IsInverted ? St7789Command.InversionOn : St7789Command.InversionOff);
    }

    private void SendBrightness()
    {
        _drivesBacklight = true;
        bus.Send(St7789Command.Brightness, _brightness);
        bus.Send(St7789Command.LeastBrightness, _adaptive.Least);
        bus.Send(St7789Command.AdaptiveBrightness, (byte)_adaptive.Mode);
        bus.Send(St7789Command.BrightnessControl, BacklightOutputOn);
    }
}
