namespace Porch.Layout;

/// <summary>Converts between upright pixels, which widgets use, and native pixels, in which the glass is scanned.</summary>
internal readonly record struct Orientation(Size Native, Rotation Rotation)
{
    public bool IsSideways => Rotation is Rotation.Clockwise90 or Rotation.Clockwise270;

    public Size Upright => IsSideways ? new Size(Native.Height, Native.Width) : Native;

    public Point ToNative(Point upright) => Rotation switch
    {
        Rotation.Clockwise90 => new(Native.Width - 1 - upright.Y, upright.X),
        Rotation.Clockwise180 => new(Native.Width - 1 - upright.X, Native.Height - 1 - upright.Y),
        Rotation.Clockwise270 => new(upright.Y, Native.Height - 1 - upright.X),
        _ => upright,
    };

    public Point ToUpright(Point native) => Rotation switch
    {
        Rotation.Clockwise90 => new(native.Y, Native.Width - 1 - native.X),
        Rotation.Clockwise180 => new(Native.Width - 1 - native.X, Native.Height - 1 - native.Y),
        Rotation.Clockwise270 => new(Native.Height - 1 - native.Y, native.X),
        _ => native,
    };

    public Rect ToNative(Rect upright) => Rotation switch
    {
        Rotation.Clockwise90 => new(Native.Width - upright.Bottom, upright.X, upright.Height, upright.Width),
        Rotation.Clockwise180 => new(Native.Width - upright.Right, Native.Height - upright.Bottom, upright.Width, upright.Height),
        Rotation.Clockwise270 => new(upright.Y, Native.Height - upright.Right, upright.Height, upright.Width),
        _ => upright,
    };
}
