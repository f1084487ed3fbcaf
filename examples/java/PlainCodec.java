import java.util.Arrays;
import org.linklab.api.Code;
import org.linklab.api.Codec;
import org.linklab.decoders.SclFactory;
import org.linklab.polarcodes.PolarFactory;

/** Uses a codec as plain objects, with no OSGi. In the distribution: java -cp "lib/*:plugins/*" examples/java/PlainCodec.java */
public class PlainCodec {
    public static void main(String[] args) {
        Code code = new PolarFactory().create("polar:n=16,k=5");
        Codec codec = new Codec(code, new SclFactory().create(code, "scl:list=4"));
        byte[] codeword = codec.encode(new byte[] {1, 0, 1, 1, 0});
        float[] llrs = new float[codeword.length];
        for (int i = 0; i < llrs.length; i++) {
            llrs[i] = codeword[i] == 0 ? 2 : -2;
        }
        llrs[3] = -llrs[3];
        System.out.println(Arrays.toString(codec.decode(llrs)));
    }
}
