namespace Porch.Hosting.Tests;

public sealed class AppFaultTests : IDisposable
{
    private readonly AppRunner _runner = new();
    private readonly List<Fault> _faults = [];

    public void Dispose() => _runner.Dispose();

    [Theory]
    [InlineData("paint", "Faulty \"culprit\" failed in painting")]
    [InlineData("measure", "Faulty \"culprit\" failed in layout")]
    [InlineData("arrange", "Faulty \"culprit\" failed in layout")]
    [InlineData("endless layout", "Faulty \"culprit\" failed in layout")]
    [InlineData("timer", "Faulty \"culprit\" failed in a timer")]
    [InlineData("frame", "Faulty \"culprit\" failed in a frame callback")]
    [InlineData("animation", "Faulty \"culprit\" failed in an animation")]
    [InlineData("tap", "Faulty \"culprit\" failed in handling a touch")]
    [InlineData("key", "Faulty \"culprit\" failed in handling a key")]
    [InlineData("binding", "Faulty \"culprit\" failed in a binding")]
    [InlineData("async", "The app failed in posted work or an async handler")]
    [InlineData("app timer", "The app failed in a timer")]
    public async Task An_exception_goes_to_the_handler_and_once_to_the_log_and_the_UI_lives_on(string where, string expected)
    {
        var lamp = new Label { Height = 40 };
        _runner.Write("script.txt", "wait 300\nkey tab\nkey enter\ntap \"culprit\"\ntap \"Light\"");

        int code = await _runner.RunAsync("--headless --script @script.txt --png @end.png", app =>
        {
            app.Faulted += _faults.Add;
            app.Root = new Column
            {
                lamp,
                new Faulty(where) { Name = "culprit", MinHeight = 40 },
                new Button("Light", () => lamp.Background = Color.White),
            };
            app.Every(TimeSpan.FromMilliseconds(50), () => Faulty.FailIf(where == "app timer"));
        });

        Assert.Equal(0, code);
        Assert.StartsWith(expected, _faults[0].ToString());
        Assert.InRange(
            _runner.Errors.Split('\n').Count(line => line.StartsWith($"porch: error: {expected}", StringComparison.Ordinal)),
            1,
            3);
        Assert.DoesNotContain("\nforged", _runner.Errors);
        Assert.Equal(Color.White, _runner.ReadPicture("end.png")[5, 5]);
    }

    [Fact]
    public async Task A_fault_handler_that_throws_is_logged_too()
    {
        _runner.Write("script.txt", "tap \"Go\"\ntap \"Go\"");

        int code = await _runner.RunAsync("--headless --script @script.txt", app =>
        {
            app.Faulted += _faults.Add;
            app.Faulted += _ => Faulty.FailIf(true);
            app.Root = new Button("Go", () => Faulty.FailIf(true));
        });

        Assert.Equal((0, 2), (code, _faults.Count));
        Assert.Contains("failed in the handler of Faulted", _runner.Errors);
    }

    [Fact]
    public async Task A_flood_of_posts_from_four_threads_keeps_the_backlog_bounded_and_shows_the_last_value()
    {
        const int Each = 15_000;
        var readouts = Enumerable.Range(0, 4).Select(_ => new Readout()).ToArray();
        long posted = 0, done = 0, longestBacklog = 0;
        _runner.Write("script.txt", "wait 500 h");

        await _runner.RunAsync("--headless --script @script.txt", app =>
        {
            app.Root = new Column { readouts[0], readouts[1], readouts[2], readouts[3] };
            app.Post(async () =>
            {
                var flood = Task.WhenAll(
                    readouts.Select(readout => Task.Factory.StartNew(() => Flood(readout), TaskCreationOptions.LongRunning)));

                // The UI is stuck until the writers have had to stop.
                SpinWait.SpinUntil(() => Volatile.Read(ref posted) >= 4000);
                SpinWait.SpinUntil(() => flood.IsCompleted, millisecondsTimeout: 200);
                await flood;
                app.Post(app.Exit);
            });

            void Flood(Readout readout)
            {
                foreach (int value in Enumerable.Range(1, Each))
                {
                    app.Post(() =>
                        (readout.Value, longestBacklog) = (value, Math.Max(longestBacklog, Volatile.Read(ref posted) - done++)));
                    Interlocked.Increment(ref posted);
                }
            }
        });

        Assert.All(readouts, readout => Assert.Equal(Each, readout.Value));
        Assert.InRange(longestBacklog, 3900, 4110);
    }

    [Fact]
    public void A_tree_that_is_too_deep_is_refused_from_either_end()
    {
        Container top = new Overlay(), bottom = top;
        for (int depth = 1; depth < 200; depth++)
        {
            bottom.Add(bottom = new Overlay());
        }

        Assert.Contains("more than 200 deep", Assert.Throws<InvalidOperationException>(() => bottom.Add(new Label())).Message);
        Assert.Contains("more than 200 deep", Assert.Throws<InvalidOperationException>(() => new Overlay().Add(top)).Message);
    }

    private sealed class Faulty : Button
    {
        private readonly string _where;
        private readonly Label _source = new();

        public Faulty(string where)
        {
            _where = where;
            Clicked += () => FailIf(where == (IsPressedByKey ? "key" : "tap"));
            Clicked += async () => await Task.FromException(new InvalidOperationException()).ConfigureAwait(
                where == "async" ? ConfigureAwaitOptions.ContinueOnCapturedContext : ConfigureAwaitOptions.SuppressThrowing);
            this.Bind(_source, source => source.Text, (_, text) => FailIf(where == "binding" && text != ""));
        }

        private bool IsPressedByKey => FocusState == Input.FocusState.Visible;

        public static void FailIf(bool condition)
        {
            if (condition)
            {
                throw new InvalidOperationException("Broken\nforged line");
            }
        }

        protected override void OnAttached()
        {
            Every(TimeSpan.FromMilliseconds(50), () => FailIf(_where == "timer"));
            EveryFrame(() => FailIf(_where == "frame"));
            Animate(TimeSpan.FromSeconds(1), progress => FailIf(_where == "animation" && progress > 0));
            After(TimeSpan.FromMilliseconds(100), () => _source.Text = "Changed");
        }

        protected override Size MeasureContent(Constraints constraints)
        {
            FailIf(_where == "measure");
            return base.MeasureContent(constraints);
        }

        protected override void ArrangeContent(Rect area)
        {
            FailIf(_where == "arrange");
            Invalidate(_where == "endless layout" ? Affects.Layout : Affects.Nothing);
        }

        protected override void Paint(Painter painter) => FailIf(_where == "paint");
    }
}
