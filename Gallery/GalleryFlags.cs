namespace Porch.Gallery;

/// <summary>The gallery's own flags, and the rest, which are Porch's.</summary>
internal sealed record GalleryFlags(Page Page, bool ListPages, IReadOnlyList<string> Rest, string? Error = null)
{
    public const string Usage =
        "\nThe gallery also takes:\n  --page NAME     Show that page.\n  --list-pages    List the pages' names.";

    public static GalleryFlags Parse(IEnumerable<string> args)
    {
        var (rest, pending) = (new List<string>(), new Queue<string>(args));
        var flags = new GalleryFlags(Pages.Default, ListPages: false, rest);
        while (flags.Error is null && pending.TryDequeue(out string? arg))
        {
            switch (arg.ToLowerInvariant().Split('=', 2))
            {
                case ["--list-pages"]:
                    flags = flags with { ListPages = true };
                    break;
                case ["--page", var name]:
                    flags = flags.WithPage(name);
                    break;
                case ["--page"]:
                    flags = pending.TryDequeue(out string? next)
                        ? flags.WithPage(next)
                        : flags with { Error = "--page needs a NAME." };
                    break;
                default:
                    rest.Add(arg);
                    break;
            }
        }

        return flags;
    }

    private GalleryFlags WithPage(string name) => Pages.Named(name) is { } page
        ? this with { Page = page }
        : this with
        {
            Error = $"There is no page \"{string.Concat(name.Where(each => !char.IsControl(each)))}\". --list-pages lists them.",
        };
}
