namespace Porch.Simulator;

/// <summary>
/// Counts torn refreshes. A refresh is whole if its picture is the painted frame that stood when it began, or the frame of
/// an update that it overlaps. While such an update is still open, the verdict waits.
/// </summary>
internal sealed class TearJudge
{
    private readonly List<ulong> _frames = [];
    private readonly List<(ulong Picture, long Refreshes)> _waiting = [];
    private long _updates;
    private bool _updateIsOpen;

    public long TornRefreshes { get; private set; }

    /// <returns>The update's number, from 1.</returns>
    public long BeginUpdate()
    {
        if (_updateIsOpen)
        {
            throw new InvalidOperationException($"Update {_updates} has not ended, so another cannot begin.");
        }

        _updateIsOpen = true;
        return ++_updates;
    }

    public void EndUpdate(ulong frame)
    {
        if (!_updateIsOpen)
        {
            throw new InvalidOperationException("No update has begun, so none can end.");
        }

        _updateIsOpen = false;
        _frames.Add(frame);
        foreach (var (picture, refreshes) in _waiting)
        {
            TornRefreshes += picture == frame ? 0 : refreshes;
        }

        _waiting.Clear();
    }

    /// <summary>Takes a picture as a painted frame, though no update ended in it.</summary>
    public void Accept(ulong frame) => _frames.Add(frame);

    /// <summary>Forgets every frame but the latest, since no later refresh may show them.</summary>
    public void BeginRefresh()
    {
        if (_frames.Count > 1)
        {
            _frames.RemoveRange(0, _frames.Count - 1);
        }
    }

    public void Judge(ulong picture, long refreshes)
    {
        if (_frames.Contains(picture))
        {
            return;
        }

        if (!_updateIsOpen)
        {
            TornRefreshes += refreshes;
        }
        else if (_waiting.Count > 0 && _waiting[^1].Picture == picture)
        {
            _waiting[^1] = (picture, _waiting[^1].Refreshes + refreshes);
        }
        else
        {
            _waiting.Add((picture, refreshes));
        }
    }
}
