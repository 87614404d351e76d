using Porch.Rendering;

namespace Porch.Widgets;

/// <summary>How far an animated picture has got.</summary>
/// <param name="Frame">The frame that shows.</param>
/// <param name="Spent">How long it has shown.</param>
/// <param name="Plays">How many times the animation has run to its end.</param>
internal readonly record struct FramePosition(int Frame, TimeSpan Spent, int Plays)
{
    public bool IsAtEndOf(Bitmap bitmap) => Plays >= bitmap.Plays;

    public TimeSpan UntilNextFrameOf(Bitmap bitmap) => bitmap.FrameTimes[Frame] - Spent;

    /// <summary>The position after <paramref name="time"/>. Frames that are over are skipped; the last one stays.</summary>
    public FramePosition After(TimeSpan time, Bitmap bitmap)
    {
        var (frame, spent, plays) = (Frame, Spent + time, Plays);
        while (spent >= bitmap.FrameTimes[frame])
        {
            spent -= bitmap.FrameTimes[frame];
            if (frame == bitmap.FrameTimes.Length - 1 && ++plays >= bitmap.Plays)
            {
                return new FramePosition(frame, TimeSpan.Zero, plays);
            }

            frame = (frame + 1) % bitmap.FrameTimes.Length;
        }

        return new FramePosition(frame, spent, plays);
    }
}
