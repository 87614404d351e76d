using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media;
using Avalonia.Threading;

namespace Porch.Benchmarks.Avalonia;

/// <summary>A scene on a headless 240x320 screen, with its first picture drawn. For the UI thread only.</summary>
internal sealed class SceneWindow : IDisposable
{
    private static readonly PixelSize Size = new(240, 320);

    private readonly Scene _scene;
    private readonly Window _window;

    public SceneWindow(Scene scene)
    {
        _scene = scene;
        _window = new Window
        {
            Width = Size.Width,
            Height = Size.Height,
            Background = Palette.Dark,
            Foreground = Palette.Text,
            FontFamily = new FontFamily("fonts:Inter#Inter"),
            // Spares a second fill beneath the opaque background.
            TransparencyBackgroundFallback = Brushes.Transparent,
            Content = scene.Root,
        };
        // Greyscale, as the other toolkits draw it; subpixel text costs more.
        TextOptions.SetTextRenderingMode(_window, TextRenderingMode.Antialias);
        _window.PlatformImpl.Surfaces[0] = Framebuffer;
        scene.Step(0);
        _window.Show();
        Render();
        // Showing the window queues work of its own, which belongs to the first picture.
        Render();
    }

    public RetainedFramebuffer Framebuffer { get; } = new(Size);

    /// <summary>Moves the scene to step <paramref name="n"/>, lays it out and draws it.</summary>
    public void Update(int n)
    {
        var framesBefore = Framebuffer.FramesRendered;
        _scene.Step(n);
        Render();
        var frames = Framebuffer.FramesRendered - framesBefore;
        if (frames != 1)
        {
            throw new InvalidOperationException($"Step {n} of {_scene.GetType().Name} drew {frames} frames instead of one.");
        }
    }

    public void Dispose()
    {
        _window.Close();
        Framebuffer.Dispose();
    }

    private static void Render()
    {
        Dispatcher.UIThread.RunJobs();
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
    }
}
