from django import forms

from .models import Line, Order, Product


class ProductForm(forms.ModelForm):
    class Meta:
        model = Product
        fields = ["name", "category", "price", "available"]


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["customer"]


LineFormSet = forms.inlineformset_factory(
    Order,
    Line,
    fields=["product", "qty", "rush", "position"],
    min_num=1,
    validate_min=True,
)
