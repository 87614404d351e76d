namespace Porch.Drivers;

/// <summary>The requests and layouts of linux/gpio.h that describe a chip and its lines.</summary>
internal static class GpioChipAbi
{
    public const uint GetChipInfo = 0x8044B401;
    public const uint GetLineInfo = 0xC100B405;
    public const int NameSize = 32;

    // struct gpiochip_info.
    public const int ChipSize = 68;
    public const int ChipLabel = 32;
    public const int ChipLines = 64;

    // struct gpio_v2_line_info.
    public const int LineSize = 256;
    public const int LineConsumer = 32;
    public const int LineOffset = 64;
    public const int LineFlags = 72;
    public const int Used = 1;
}
