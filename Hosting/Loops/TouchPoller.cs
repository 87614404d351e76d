using Porch.Input;
using Porch.Rendering;

namespace Porch.Hosting;

/// <summary>Reads touch on the flush thread, between the display's transfers, so the two never contend for the bus.</summary>
internal sealed class TouchPoller(TouchPipeline pipeline, IClock clock, Action<PointerSample> deliver) : IBusGuest
{
    public long DueAt => Nanos.From(pipeline.NextPoll);

    public long Cost { get; } = Nanos.From(pipeline.PollCost);

    public void Run()
    {
        if (pipeline.Poll(Nanos.ToTimeSpan(clock.Now)) is { } sample)
        {
            deliver(sample);
        }
    }
}
