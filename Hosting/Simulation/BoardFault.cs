namespace Porch.Hosting;

/// <summary>Something that can be made to go wrong on a virtual board. A fault of a part that it lacks does nothing.</summary>
public enum BoardFault
{
    /// <summary>A glitch resets the display controller, and its memory is lost.</summary>
    Reset,

    /// <summary>Noise corrupts the display controller's registers and memory.</summary>
    Scramble,

    /// <summary>The TE signal stops for 3 seconds.</summary>
    TeLost,

    /// <summary>The next five transfers to the display fail, and the next two to the touch chip.</summary>
    BusError,

    /// <summary>The screen reads as touched for 12 seconds: where the finger last was, or else in its middle.</summary>
    TouchStuck,

    /// <summary>The touch chip answers nothing for 2 seconds.</summary>
    TouchLost,
}
