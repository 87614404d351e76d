using Porch.Drivers;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>The panel and its wiring. A null pin is not wired; any other null is left to the module.</summary>
internal sealed record DisplayDescription
{
    /// <summary>Names both the module and the bus of a screen that the kernel drives alone.</summary>
    public const string NoModule = "framebuffer";

    public const int DefaultResendSeconds = 45;
    public const int DefaultTeLatencyMicros = 1000;

    /// <summary>A name in the <see cref="ModuleCatalog"/>, or <see cref="NoModule"/>.</summary>
    public required string Module { get; init; }

    /// <summary>As the device file spells it; null for the module's usual one.</summary>
    public string? Bus { get; init; }

    /// <summary>Unused on an 8080 bus.</summary>
    public SpiAddress Spi { get; init; }

    /// <summary>False for an SPI module whose chip select is tied low.</summary>
    public bool HasChipSelect { get; init; } = true;

    /// <summary>The pins that set up an RGB module, if no SPI controller does.</summary>
    public SerialPinout? SerialPins { get; init; }

    /// <summary>The lines of an 8080 bus, if that is the bus.</summary>
    public ParallelPinout? Parallel { get; init; }

    /// <summary>What drives those lines, or null for the fastest way that the board has.</summary>
    public ParallelPortKind? Port { get; init; }

    /// <summary>Where the pixels go, if the kernel drives the screen.</summary>
    public FramebufferDescription? Framebuffer { get; init; }

    /// <summary>The SPI clock, or the most write strobes in a second.</summary>
    public int? Hz { get; init; }

    public int? SpiMode { get; init; }

    /// <summary>The D/C pin of 4-line SPI.</summary>
    public int? Dc { get; init; }

    public int? Reset { get; init; }

    public int? Te { get; init; }

    public Rotation Rotation { get; init; }

    public bool? Invert { get; init; }

    public bool? Bgr { get; init; }

    public bool MirrorX { get; init; }

    public bool MirrorY { get; init; }

    public PixelFormat? Format { get; init; }

    public int? OffsetX { get; init; }

    public int? OffsetY { get; init; }

    /// <summary>Whether the panel's data output is wired to MISO, or on an 8080 bus RD to a pin.</summary>
    public bool Read { get; init; }

    /// <summary>Serial clocks between RAMRD and its first pixel.</summary>
    public int ReadDummyClocks { get; init; } = St7789Datasheet.UsualMemoryReadDummyClocks;

    public int? RefreshHz { get; init; }

    /// <summary>The fixed cost of one transfer, or null to measure it at start-up.</summary>
    public int? TransferMicros { get; init; }

    /// <summary>How late a TE edge may be reported.</summary>
    public int TeLatencyMicros { get; init; } = DefaultTeLatencyMicros;

    /// <summary>From one background re-send of modes and content to the next; 0 for none.</summary>
    public int ResendSeconds { get; init; } = DefaultResendSeconds;

    public bool HasController => Module != NoModule;

    public Orientation Orientation => new(Profile.Glass.Size, Rotation);

    /// <summary>The module with this description's overrides. With no controller it is only glass of the screen's size.</summary>
    public ModuleProfile Profile
    {
        get
        {
            if (!HasController)
            {
                return new(NoModule, new Rect(Framebuffer!.Size), RatedSpiHz: 0) { Buses = [] };
            }

            var module = ModuleCatalog.Named(Module);
            return module with
            {
                Glass = module.Glass with { X = OffsetX ?? module.Glass.X, Y = OffsetY ?? module.Glass.Y },
                IsInverted = Invert ?? module.IsInverted,
                IsBgr = Bgr ?? module.IsBgr,
                IsMirroredX = MirrorX,
                IsMirroredY = MirrorY,
            };
        }
    }
}
