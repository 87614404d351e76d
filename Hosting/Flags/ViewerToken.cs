using System.Security.Cryptography;
using System.Text;

namespace Porch.Hosting;

/// <summary>The secret that lets a page in. Only its hash is kept, so no message or log can show it.</summary>
internal sealed class ViewerToken
{
    public const string Variable = "PORCH_VIEWER_TOKEN";

    /// <summary>128 bits in hexadecimal.</summary>
    public const int MinLength = 32;

    public const int MaxLength = 256;

    private const int MaxFileBytes = 1024;

    private readonly byte[] _hash;

    /// <exception cref="PorchConfigurationException">It is unfit; the message names <paramref name="source"/>.</exception>
    public ViewerToken(string text, string source)
    {
        text = text.Trim();
        if (text.Length is < MinLength or > MaxLength || text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new PorchConfigurationException(
                $"{source}: a token is {MinLength} to {MaxLength} ASCII characters with no spaces. "
                + "\"openssl rand -hex 16\" makes one.");
        }

        _hash = SHA256.HashData(Encoding.ASCII.GetBytes(text));
    }

    /// <summary>The token in the file, or else in the environment, or else null.</summary>
    public static ViewerToken? Find(string? path, Func<string, string?> environment) =>
        path is not null ? new(TextFile.Read(path, "token file", MaxFileBytes), path)
        : environment(Variable) is { Length: > 0 } text ? new(text, Variable)
        : null;

    /// <summary>Hashes are compared, so the time taken tells nothing of the token's content or length.</summary>
    public bool Matches(ReadOnlySpan<byte> offered) => CryptographicOperations.FixedTimeEquals(SHA256.HashData(offered), _hash);
}
